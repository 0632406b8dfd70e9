import java.io.IOException;
import java.nio.file.Path;
import org.chartwright.Chartwright;
import org.chartwright.Format;
import org.chartwright.Sheet;

/** Writes the PDF of a spec to standard output. */
final class Render {
  private Render() {}

  public static void main(String[] arguments) throws IOException {
    Sheet sheet = Chartwright.compile(Chartwright.load(Path.of(arguments[0])));
    Chartwright.write(sheet, Format.PDF, System.out);
    System.out.flush();
  }
}
