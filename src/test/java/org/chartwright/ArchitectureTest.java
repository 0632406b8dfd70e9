package org.chartwright;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.constructors;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaConstructor;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows of the table in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.chartwright");

  @ParameterizedTest
  @CsvSource({
    "plane, ''",
    "io, ''",
    "geo, io",
    "projection, io plane geo",
    "navigation, io plane geo projection",
    "drawing, io plane",
    "data, io plane geo projection navigation",
    "style, io plane drawing data",
    "chart, io plane geo projection navigation drawing data style",
    "portrayal, io plane geo projection navigation data style chart",
    "spec, io plane geo projection navigation drawing data style chart portrayal",
    "compile, io plane geo projection navigation drawing data style chart",
    "office, io plane geo projection navigation drawing data style chart portrayal compile output",
    "table, io plane geo projection navigation chart",
    "fit, io plane geo projection navigation data",
    "preflight, io plane drawing output",
    "output, io plane drawing"
  })
  void packageUsesOnlyThoseAboveIt(String name, String allowed) {
    List<String> packages = List.of((name + " " + allowed).split(" "));
    noClasses()
        .that()
        .resideInAPackage("org.chartwright." + name + "..")
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "are not among " + packages,
                (JavaClass used) -> {
                  String[] parts = used.getBaseComponentType().getName().split("\\.");
                  return used.getPackageName().startsWith("org.chartwright")
                      && !packages.contains(parts[2])
                      && !parts[2].equals("ChartException");
                }))
        .check(CLASSES);
  }

  @Test
  void compilerHasNoCycles() {
    slices().matching("org.chartwright.compile.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  /** The engine knows no kind of label, and a kind of label knows only the engine. */
  @Test
  void placementStandsAlone() {
    noClasses()
        .that()
        .resideInAPackage("..compile.place")
        .should()
        .dependOnClassesThat(
            resideInAPackage("..compile..").and(not(resideInAPackage("..compile.place"))))
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("..compile.labels")
        .should()
        .dependOnClassesThat(
            resideInAPackage("..compile..")
                .and(not(resideInAnyPackage("..compile.place", "..compile.labels"))))
        .check(CLASSES);
  }

  @Test
  void onlyTheEngineChangesWhatIsOccupied() {
    classes()
        .that()
        .haveSimpleName("Occupancy")
        .should()
        .onlyHaveDependentClassesThat()
        .haveNameMatching(".*\\.(Placer|Occupancy)(\\$.*)?")
        .check(CLASSES);
    constructors()
        .should(
            new ArchCondition<>("place nothing") {
              @Override
              public void check(JavaConstructor constructor, ConditionEvents events) {
                constructor.getMethodCallsFromSelf().stream()
                    .filter(
                        call ->
                            call.getName().startsWith("place") || call.getName().equals("border"))
                    .filter(
                        call ->
                            call.getTargetOwner()
                                .getPackageName()
                                .startsWith("org.chartwright.compile"))
                    .forEach(
                        call ->
                            events.add(SimpleConditionEvent.violated(call, call.getDescription())));
              }
            })
        .check(CLASSES);
  }

  @Test
  void compilerKnowsNoFormatOfChartData() {
    noClasses()
        .that()
        .resideInAPackage("..compile..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..data.enc", "..portrayal")
        .check(CLASSES);
  }

  @Test
  void outputDoesNotPointBackAtTheRoot() {
    noClasses()
        .that()
        .resideInAPackage("..output..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.chartwright")
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheCommandLinePrints() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli..")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void nothingOpensANetworkAddress() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..preview..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.net..")
        .check(CLASSES);
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(http\\..*|URL.*|Socket|Datagram.*)")
        .check(CLASSES);
  }
}
