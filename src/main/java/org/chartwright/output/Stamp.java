package org.chartwright.output;

import java.time.Instant;
import java.util.Optional;

/**
 * What a file says of its making.
 *
 * @param creator the program and its version
 * @param date left out of the file when empty
 */
public record Stamp(String creator, Optional<Instant> date) {}
