package org.chartwright.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/**
 * Files that other people made. A test that asks for them is skipped without the system property
 * chartwright.testdata.
 */
public final class TestData {
  private TestData() {}

  public static Path root() {
    String root = System.getProperty("chartwright.testdata", "");
    assumeTrue(!root.isEmpty(), "chartwright.testdata is not set");
    return Path.of(root).toAbsolutePath();
  }
}
