package org.chartwright.chart;

import java.util.List;
import org.chartwright.data.Sight;
import org.chartwright.plane.Polyline;

/** What a panel shows of the earth, for a source that chooses by it. */
public interface Extent extends Sight {
  Mapping mapping();

  /** What shows on paper of an area on the earth. */
  List<Polyline> fill(List<Polyline> rings);
}
