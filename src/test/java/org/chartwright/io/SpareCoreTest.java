package org.chartwright.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

class SpareCoreTest {
  @Test
  void resultsKeepTheirOrderAndFaultsTheirKind() {
    assertThat(SpareCore.map(List.of(1, 2, 3, 4), n -> n * n)).containsExactly(1, 4, 9, 16);
    BadValueException fault = new BadValueException("no");
    Supplier<String> failing =
        SpareCore.start(
            () -> {
              throw fault;
            });
    assertThatThrownBy(failing::get).isSameAs(fault);
  }
}
