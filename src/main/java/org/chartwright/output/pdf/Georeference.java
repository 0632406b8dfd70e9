package org.chartwright.output.pdf;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.chartwright.drawing.Viewport;
import org.chartwright.plane.Box;

/**
 * A page's geospatial viewports, as ISO 32000-2 has them. Where they overlap the later one holds,
 * so insets follow the main map.
 */
final class Georeference {
  private Georeference() {}

  static void add(COSDictionary page, List<Viewport> viewports, Box media) throws IOException {
    COSArray all = new COSArray();
    for (Viewport viewport : viewports) {
      if (!viewport.ties().isEmpty()) {
        COSDictionary entry = Cos.typed("Viewport");
        entry.setString(COSName.NAME, viewport.name());
        entry.setItem(COSName.BBOX, Cos.rectangle(viewport.bounds(), media));
        entry.setItem("Measure", measure(viewport));
        all.add(entry);
      }
    }
    if (all.size() > 0) {
      page.setItem("VP", all);
    }
  }

  private static COSDictionary measure(Viewport viewport) throws IOException {
    Box box = viewport.bounds();
    double[] onPaper =
        viewport.ties().stream()
            .map(Viewport.Tie::paper)
            .flatMapToDouble(
                p ->
                    DoubleStream.of(
                        (p.x() - box.minX()) / box.width(), (p.y() - box.minY()) / box.height()))
            .toArray();
    COSDictionary system = Cos.typed("PROJCS");
    system.setString("WKT", viewport.system());
    COSDictionary measure = Cos.typed("Measure");
    measure.setName(COSName.SUBTYPE, "GEO");
    measure.setItem("Bounds", Cos.numbers(0, 0, 0, 1, 0, 1, 1, 0, 1));
    measure.setItem("LPTS", Cos.numbers(10, onPaper));
    measure.setItem(
        "GPTS",
        Cos.numbers(
            11,
            viewport.ties().stream()
                .flatMapToDouble(tie -> DoubleStream.of(tie.latitude(), tie.longitude()))
                .toArray()));
    measure.setItem("GCS", system);
    return measure;
  }
}
