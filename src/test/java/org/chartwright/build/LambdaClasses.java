package org.chartwright.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * A step of the build, which gives each lambda the class that the JVM would otherwise link at run
 * time. That linking is a tenth of a cold start. The tests run on the result; the program is the
 * same without it, only slower. The argument is the folder of the compiled classes.
 */
public final class LambdaClasses {
  private static final String INFIX = "$$";
  private static final String FACTORY = "of";

  private final InvokeDynamicInsnNode site;
  private final ClassNode made = new ClassNode();
  private final Type self;
  private final Type[] captured;

  private LambdaClasses(InvokeDynamicInsnNode site, String name, ClassNode host) {
    this.site = site;
    self = Type.getObjectType(name);
    captured = Type.getArgumentTypes(site.desc);
    made.visit(
        host.version,
        Opcodes.ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC,
        name,
        null,
        "java/lang/Object",
        new String[] {Type.getReturnType(site.desc).getInternalName()});
    // As a member of the nest, it may call the private method that holds the lambda's body.
    made.visitNestHost(host.name);
    host.visitNestMember(name);
    addFactory();
    addCall();
  }

  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(node, 0);
        classes.put(node.name, node);
      }
    }
    for (ClassNode node : List.copyOf(classes.values())) {
      if (isStale(node, classes.get(node.nestHostClass == null ? node.name : node.nestHostClass))) {
        Files.delete(root.resolve(node.name + ".class"));
        classes.remove(node.name);
      }
    }
    for (ClassNode node : List.copyOf(classes.values())) {
      rewrite(node, classes);
    }
    for (ClassNode node : classes.values()) {
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      node.accept(writer);
      Files.write(root.resolve(node.name + ".class"), writer.toByteArray());
    }
  }

  /** Whether it was made for a class that has since been compiled again or removed. */
  private static boolean isStale(ClassNode node, ClassNode host) {
    return node.name.contains(INFIX)
        && (host == null || host.nestMembers == null || !host.nestMembers.contains(node.name));
  }

  private static void rewrite(ClassNode owner, Map<String, ClassNode> classes) {
    int count = 0;
    for (MethodNode method : owner.methods) {
      for (AbstractInsnNode step : method.instructions.toArray()) {
        if (step instanceof InvokeDynamicInsnNode site
            && site.bsm.getName().equals("metafactory")) {
          String name = owner.name + INFIX + ++count;
          classes.put(
              name,
              new LambdaClasses(
                      site,
                      name,
                      classes.get(owner.nestHostClass == null ? owner.name : owner.nestHostClass))
                  .made);
          method.instructions.set(
              site, new MethodInsnNode(Opcodes.INVOKESTATIC, name, FACTORY, site.desc));
        }
      }
    }
  }

  private void addFactory() {
    Method constructor = new Method("<init>", Type.VOID_TYPE, captured);
    GeneratorAdapter code = new GeneratorAdapter(0, constructor, null, null, made);
    code.loadThis();
    code.invokeConstructor(Type.getType(Object.class), Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      made.visitField(
          Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL,
          "captured" + i,
          captured[i].getDescriptor(),
          null,
          null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, "captured" + i, captured[i]);
    }
    code.returnValue();

    code =
        new GeneratorAdapter(Opcodes.ACC_STATIC, new Method(FACTORY, site.desc), null, null, made);
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
    code.returnValue();
  }

  /** The interface's one method, as {@link java.lang.invoke.LambdaMetafactory} defines it. */
  private void addCall() {
    Type erased = (Type) site.bsmArgs[0];
    Handle body = (Handle) site.bsmArgs[1];
    Type actual = (Type) site.bsmArgs[2];
    Type owner = Type.getObjectType(body.getOwner());
    boolean constructs = body.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    boolean isStatic = body.getTag() == Opcodes.H_INVOKESTATIC;
    GeneratorAdapter code =
        new GeneratorAdapter(
            Opcodes.ACC_PUBLIC, new Method(site.name, erased.getDescriptor()), null, null, made);
    List<Type> wanted = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    } else if (!isStatic) {
      wanted.add(0, owner);
    }
    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, "captured" + i, captured[i]);
    }
    for (int i = 0; i < erased.getArgumentCount(); i++) {
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], actual.getArgumentTypes()[i]);
      convert(code, actual.getArgumentTypes()[i], wanted.get(captured.length + i));
    }
    int instanceCall = body.isInterface() ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    code.visitMethodInsn(
        constructs ? Opcodes.INVOKESPECIAL : isStatic ? Opcodes.INVOKESTATIC : instanceCall,
        body.getOwner(),
        body.getName(),
        body.getDesc(),
        body.isInterface());
    if (erased.getReturnType().getSort() != Type.VOID) {
      convert(
          code, constructs ? owner : Type.getReturnType(body.getDesc()), actual.getReturnType());
    }
    code.returnValue();
  }

  private static void convert(GeneratorAdapter code, Type from, Type to) {
    boolean fromPrimitive = from.getSort() < Type.ARRAY;
    boolean toPrimitive = to.getSort() < Type.ARRAY;
    if (fromPrimitive && toPrimitive) {
      code.cast(from, to);
    } else if (fromPrimitive) {
      code.valueOf(from);
    } else if (toPrimitive) {
      code.unbox(to);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }
}
