package org.chartwright.io;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The cure for a misspelt name. */
public final class Suggestions {
  private Suggestions() {}

  /** "did you mean …?" when a choice is close, and otherwise the list of choices. */
  public static String among(String typed, Collection<String> choices) {
    return closest(typed, choices)
        .map(choice -> "did you mean '" + choice + "'?")
        .orElseGet(() -> "use one of: " + String.join(", ", choices));
  }

  public static Optional<String> closest(String typed, Collection<String> choices) {
    return close(typed, choices).findFirst();
  }

  /** The closest first, and equals in the order given. */
  public static Stream<String> close(String typed, Collection<String> choices) {
    String word = typed.toLowerCase(Locale.ROOT);
    if (word.length() > 100) {
      return Stream.empty();
    }
    return choices.stream()
        .filter(
            choice ->
                distance(word, choice) <= Math.max(1, Math.min(word.length(), choice.length()) / 3)
                    || (word.length() > 3 && choice.startsWith(word)))
        .sorted(Comparator.comparingInt(choice -> distance(word, choice)));
  }

  /** Edits that turn one word into the other, a swap of neighbours counting as one. */
  public static int distance(String a, String choice) {
    String b = choice.toLowerCase(Locale.ROOT);
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}
