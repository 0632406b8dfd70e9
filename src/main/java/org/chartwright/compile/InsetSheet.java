package org.chartwright.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.chartwright.chart.Inset;
import org.chartwright.chart.Panel;
import org.chartwright.chart.Survey;
import org.chartwright.compile.labels.Labels;
import org.chartwright.compile.margin.Block;
import org.chartwright.compile.margin.Fitting;
import org.chartwright.compile.margin.Legends;
import org.chartwright.compile.margin.Scales;
import org.chartwright.compile.space.Space;
import org.chartwright.drawing.Fill;
import org.chartwright.drawing.Mark;
import org.chartwright.drawing.Paint;
import org.chartwright.drawing.Stroke;
import org.chartwright.drawing.VectorPath;
import org.chartwright.drawing.Viewport;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.projection.Projection;
import org.chartwright.style.InsetStyle;
import org.chartwright.style.Style;
import org.chartwright.style.TitleStyle;

/**
 * An inset as one block: its panel and border on a patch of paper, under its title and scale.
 *
 * @param viewport where its map lies within the block
 */
record InsetSheet(Block block, Viewport viewport, List<Survey> surveys) {
  private static final double GAP = 2;

  static InsetSheet of(Inset inset, InsetStyle insetStyle, Consumer<String> warnings) {
    Panel panel = inset.panel();
    Style style = insetStyle.panel();
    PanelDraft draft = new PanelDraft(panel, style, warnings);
    Scales scales = new Scales(panel, style.scale(), true);
    Fitting scale = new Fitting(panel.scaleBar().siting(), scales::sizes, false);
    scale.pin(draft.space(), panel.frame());
    Labels labels = draft.labels();
    List<Mark> marks = new ArrayList<>(draft.names());
    scale.seek(draft.space(), Space.Ground.LAND);
    marks.addAll(
        0,
        draft.finish(labels, List.of()).stream().flatMap(layer -> layer.marks().stream()).toList());
    marks.addAll(draft.auxiliaryScale(scales.needsAuxiliaryLatitude()));
    scale.placed().ifPresent(block -> marks.addAll(block.marks()));

    Block map = new Block(marks);
    Box edge = map.bounds().union(draft.edge().bounds());
    TitleStyle type = style.title();
    Projection projection = panel.mapping().projection();
    Block heading =
        Block.paragraph(inset.title(), type.title(), edge.width(), 0.5, type.leading())
            .above(
                Block.paragraph(
                    projection.caption().name() + ". " + Legends.scale(panel.mapping()),
                    type.notes(),
                    edge.width(),
                    0.5,
                    type.leading()),
                0.6 * type.notes().size());
    Block all =
        map.plus(heading.shifted(new Point(0, edge.maxY() + GAP / 2 - heading.bounds().minY())));
    Block bar = scale.isLeftOver() ? scales.sizes().findFirst().orElseThrow() : Block.EMPTY;
    if (!bar.isEmpty()) {
      all = all.plus(bar.shifted(new Point(0, edge.minY() - GAP - bar.bounds().maxY())));
    }
    Box content = all.bounds().union(edge);
    VectorPath patch =
        VectorPath.of(
            new Box(
                    content.minX() - GAP / 2,
                    content.minY() - GAP,
                    content.maxX() + GAP / 2,
                    content.maxY() + 1.5 * GAP)
                .ring());
    return new InsetSheet(
        new Block(List.of(new Fill(patch, Paint.PAPER), new Stroke(patch, insetStyle.edge())))
            .plus(all),
        Viewports.of(inset.title().isEmpty() ? "Inset" : inset.title(), panel),
        draft.surveys());
  }

  /** The viewport, once the block has been moved. */
  Viewport viewportIn(Block placed) {
    return viewport.shifted(placed.bounds().centre().minus(block.bounds().centre()));
  }
}
