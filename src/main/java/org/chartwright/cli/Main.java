package org.chartwright.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.chartwright.ChartException;
import org.chartwright.Chartwright;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code chartwright} command. */
@Command(
    name = "chartwright",
    description = "Compiles a short YAML spec into a print-ready vector chart.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    synopsisSubcommandLabel = "COMMAND",
    subcommands = {
      RenderCommand.class,
      CheckCommand.class,
      InfoCommand.class,
      ProjectCommand.class,
      InspectCommand.class,
      TrackCommand.class,
      BearingCommand.class,
      FixCommand.class,
      TableCommand.class,
      PreflightCommand.class
    },
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {"0:done", "1:bad input or a failed check", "2:wrong usage"})
public final class Main {
  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show a stack trace with an error.")
  private boolean debug;

  private final InputStream in;
  private final PrintWriter out;
  private final PrintWriter err;

  private Main(InputStream in, PrintWriter out, PrintWriter err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    System.setProperty("java.awt.headless", "true");
    // What PDFBox logs is not for users, and setting up its logging is slow.
    System.setProperty("org.apache.commons.logging.Log", "org.apache.commons.logging.impl.NoOpLog");
    System.exit(
        run(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            arguments));
  }

  /** Runs a command and gives its exit status. All text is UTF-8. */
  public static int run(
      InputStream in, OutputStream results, OutputStream messages, String... arguments) {
    Main main =
        new Main(
            in,
            new PrintWriter(results, false, StandardCharsets.UTF_8),
            new PrintWriter(messages, true, StandardCharsets.UTF_8));
    try {
      CommandLine line = new CommandLine(main);
      // A position may start with a minus sign.
      Objects.requireNonNull(line.getSubcommands().get("track"))
          .setUnmatchedOptionsArePositionalParams(true);
      int status =
          line.setOut(main.out)
              .setErr(main.err)
              .setExpandAtFiles(false)
              .setParameterExceptionHandler((fault, given) -> main.misused(fault))
              .setExecutionExceptionHandler((fault, command, parsed) -> main.failed(fault))
              .execute(arguments);
      return main.out.checkError()
          ? main.failed(new ChartException("chartwright: standard output could not be written"))
          : status;
    } catch (OutOfMemoryError e) {
      return main.failed(
          new ChartException(
              "chartwright: out of memory; allow more, as with JAVA_OPTS=-Xmx4g", e));
    } finally {
      main.err.flush();
    }
  }

  private int misused(ParameterException fault) {
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    err.println(command + ": " + fault.getMessage());
    UnmatchedArgumentException.printSuggestions(fault, err);
    err.println("See '" + command + " --help'.");
    return CommandLine.ExitCode.USAGE;
  }

  private int failed(Exception fault) {
    err.println(
        fault instanceof ChartException
            ? fault.getMessage()
            : "chartwright: internal error ("
                + fault
                + "); please report it, with the output of --debug");
    if (debug) {
      fault.printStackTrace(err);
    }
    return 1;
  }

  InputStream in() {
    return in;
  }

  PrintWriter out() {
    return out;
  }

  /** Prints a warning or an error. */
  void tell(String message) {
    err.println(message);
  }

  /** Does a job for each spec, going on past any that fails, and gives the exit status. */
  int forEach(List<Path> specs, Consumer<Path> job) {
    int status = 0;
    for (Path spec : specs) {
      try {
        job.accept(spec);
      } catch (ChartException e) {
        status = failed(e);
      }
    }
    return status;
  }

  /** Gives the text of {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"chartwright " + Chartwright.version()};
    }
  }
}
