package org.chartwright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.chartwright.ChartException;
import org.chartwright.io.BadValueException;

/** Seeded damage to a sound input. */
public final class Mutations {
  private static final int[] EXTREMES = {
    0, -1, 1, Integer.MAX_VALUE, Integer.MIN_VALUE, 2_000_000_000, 0x7FF80000, 0x39393939
  };

  /** Reads one input, and may throw one of the program's own errors. */
  public interface Parser {
    void read(byte[] input) throws IOException;
  }

  private Mutations() {}

  /** Every damaged copy must give a result or one of our errors, and some must give each. */
  public static void survive(byte[] sound, int tries, Parser parser) throws IOException {
    parser.read(sound);
    int refused = 0;
    for (int seed = 0; seed < tries; seed++) {
      try {
        parser.read(of(sound, new Random(7919L * seed)));
      } catch (ChartException | BadValueException e) {
        assertThat(e.getMessage()).as("the cure, with seed %d", seed).contains("; ");
        refused++;
      } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
        throw new AssertionError("with seed " + seed, e);
      }
    }
    assertThat(refused).isStrictlyBetween(0, tries);
  }

  private static byte[] of(byte[] sound, Random random) {
    byte[] bytes = sound.clone();
    for (int count = 1 + random.nextInt(3); count > 0 && bytes.length > 4; count--) {
      int at = random.nextInt(bytes.length - 3);
      int length = 1 + random.nextInt(Math.min(40, bytes.length - at));
      switch (random.nextInt(8)) {
        case 0 -> bytes = Arrays.copyOf(bytes, at);
        case 1 ->
            bytes =
                ByteBuffer.allocate(bytes.length - length)
                    .put(bytes, 0, at)
                    .put(bytes, at + length, bytes.length - at - length)
                    .array();
        case 2 ->
            bytes =
                ByteBuffer.allocate(bytes.length + length)
                    .put(bytes, 0, at + length)
                    .put(bytes, at, bytes.length - at)
                    .array();
        case 3 ->
            ByteBuffer.wrap(bytes)
                .order(random.nextBoolean() ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN)
                .putInt(at & ~3, EXTREMES[random.nextInt(EXTREMES.length)]);
        case 4 -> bytes[at] = bytes[random.nextInt(bytes.length)];
        case 5 -> bytes[at] ^= (byte) (1 << random.nextInt(8));
        default -> bytes[at] = (byte) random.nextInt();
      }
    }
    return bytes;
  }
}
