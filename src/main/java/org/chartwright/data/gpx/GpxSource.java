package org.chartwright.data.gpx;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.chartwright.ChartException;
import org.chartwright.data.Attributes;
import org.chartwright.data.Degrees;
import org.chartwright.data.Feature;
import org.chartwright.data.Geometry;
import org.chartwright.data.Source;
import org.chartwright.geo.AngleParser;
import org.chartwright.geo.Axis;
import org.chartwright.io.BadValueException;
import org.chartwright.io.XmlInput;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;

/**
 * A GPX file: each waypoint, route and track is a feature, and the attribute "kind" tells which.
 * Legs go the short way round.
 */
public record GpxSource(Path file) implements Source {
  private static final Map<String, String> KINDS =
      Map.of("wpt", "waypoint", "rte", "route", "trk", "track");
  private static final Set<String> ATTRIBUTES =
      Set.of("name", "desc", "cmt", "sym", "type", "ele", "time", "number", "src");

  @Override
  public String label() {
    return file.toString();
  }

  @Override
  public void read(Predicate<Box> wanted, Consumer<Feature> features, Consumer<String> warnings) {
    XmlInput.read(
        file,
        warnings,
        xml -> {
          if (!name(xml).equals("gpx")) {
            throw new ChartException(
                XmlInput.place(file, xml)
                    .says("this is <" + xml.getLocalName() + ">, not GPX; export the file as GPX"));
          }
          while (nextChild(xml)) {
            String kind = KINDS.get(name(xml));
            if (kind == null) {
              text(xml);
            } else {
              features.accept(feature(xml, kind));
            }
          }
        });
  }

  private Feature feature(XMLStreamReader xml, String kind) throws XMLStreamException {
    Map<String, String> values = new LinkedHashMap<>(Map.of("kind", kind));
    List<Point> points = kind.equals("waypoint") ? List.of(point(xml)) : List.of();
    List<Polyline> parts = new ArrayList<>();
    Polyline.Builder route = new Polyline.Builder();
    while (nextChild(xml)) {
      String name = name(xml);
      if (name.equals("trkseg")) {
        parts.add(segment(xml));
        continue;
      }
      if (name.equals("rtept") || name.equals("trkpt")) {
        route.add(point(xml));
      }
      String text = text(xml);
      if (ATTRIBUTES.contains(name)) {
        values.put(name, text);
      }
    }
    parts.add(route.build());
    return new Feature(
        new Geometry(
            points,
            parts.stream()
                .filter(line -> line.size() > 1)
                .map(line -> Degrees.shortWay(line, false))
                .toList(),
            List.of()),
        new Attributes(values));
  }

  private Polyline segment(XMLStreamReader xml) throws XMLStreamException {
    Polyline.Builder line = new Polyline.Builder();
    while (nextChild(xml)) {
      if (name(xml).equals("trkpt")) {
        line.add(point(xml));
      }
      text(xml);
    }
    return line.build();
  }

  private Point point(XMLStreamReader xml) {
    return new Point(coordinate(xml, "lon", Axis.LONGITUDE), coordinate(xml, "lat", Axis.LATITUDE));
  }

  private double coordinate(XMLStreamReader xml, String attribute, Axis axis) {
    try {
      for (int i = 0; i < xml.getAttributeCount(); i++) {
        if (XmlInput.localName(xml.getAttributeLocalName(i)).equals(attribute)) {
          return AngleParser.coordinate(xml.getAttributeValue(i), axis);
        }
      }
      throw new BadValueException(
          "<" + xml.getLocalName() + "> has no '" + attribute + "'; add it, or remove the point");
    } catch (BadValueException e) {
      throw new ChartException(XmlInput.place(file, xml).says(e.reason()), e);
    }
  }

  private static String name(XMLStreamReader xml) {
    return XmlInput.localName(xml.getLocalName());
  }

  /** Moves to the start of the next child, or to the parent's end. */
  private static boolean nextChild(XMLStreamReader xml) throws XMLStreamException {
    int event;
    do {
      event = xml.next();
    } while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT);
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Moves to the element's end, and gives its own text. */
  private static String text(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = 1;
    while (depth > 0) {
      int event = xml.next();
      depth +=
          event == XMLStreamConstants.START_ELEMENT
              ? 1
              : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
      if (depth == 1
          && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
        text.append(xml.getText());
      }
    }
    return text.toString().strip();
  }
}
