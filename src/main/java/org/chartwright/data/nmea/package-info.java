/** Logs of NMEA 0183 sentences. */
@NullMarked
package org.chartwright.data.nmea;

import org.jspecify.annotations.NullMarked;
