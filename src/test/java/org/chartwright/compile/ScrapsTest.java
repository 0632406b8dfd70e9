package org.chartwright.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.chartwright.compile.space.Space;
import org.chartwright.compile.trace.Trace;
import org.chartwright.drawing.VectorPath;
import org.chartwright.plane.Box;
import org.chartwright.plane.Point;
import org.chartwright.plane.Polyline;
import org.chartwright.plane.Span;
import org.chartwright.plane.Stencil;
import org.chartwright.testing.Drawn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines that break leave no scraps. */
class ScrapsTest {
  @ParameterizedTest
  @CsvSource({"true, 7, 2", "true, 30, 3", "false, 7, 3"})
  void aNarrowStripBetweenBlocksIsClearedOnlyOnLand(boolean onLand, double gap, int pieces) {
    Polyline frame = new Box(-200, -200, 200, 200).ring();
    Space space = new Space(new Stencil(frame), 0.5);
    space.land().fill(List.of(frame), onLand);
    space.take(new Box(-50, -50, 0, 0));
    space.take(new Box(gap, -40, gap + 50, 20));
    space.take(new Box(-60, gap, -30, gap + 50));
    assertThat(space.clearings().broken(List.of(Polyline.of(-150, -20, 150, -20)))).hasSize(pieces);
    assertThat(space.clearings().broken(List.of(Polyline.of(-40, -150, -40, 150)))).hasSize(pieces);
  }

  @Test
  void aCurveLeavesNoDashBetweenTwoTexts() {
    Polyline line = Polyline.of(0, 0, 100, 0);
    VectorPath.Builder path = new VectorPath.Builder();
    new Trace(x -> new Point(x, 0), line, line)
        .appendTo(path, List.of(new Span(0.01, 0.2), new Span(0.21, 0.4), new Span(0.45, 0.6)));
    assertThat(Drawn.pieces(path.build().toShape()))
        .extracting(piece -> Math.round(piece.length()))
        .containsExactly(1L, 5L, 40L);
  }
}
