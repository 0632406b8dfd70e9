package org.chartwright.io;

/**
 * Where in its input a message points.
 *
 * @param line counted from 1; 0 for the file as a whole
 * @param column counted from 1; 0 for the line as a whole
 */
public record Place(String file, int line, int column) {
  public static Place of(Object file) {
    return new Place(file.toString(), 0, 0);
  }

  /** The message behind this place, as compilers print it. */
  public String says(String message) {
    return this + ": " + message;
  }

  /** The same, for something that does not stop the run. */
  public String warns(String message) {
    return says("warning: " + message);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + (column > 0 ? ":" + column : "");
  }
}
