package org.chartwright.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.mozilla.universalchardet.UniversalDetector;

/** Gathers the words of a text that are not ASCII, to suggest their encoding in a warning. */
public final class EncodingHint {
  private static final int ENOUGH = 1 << 14;

  /** A few words do not tell these pages from the ones that Windows writes. */
  private static final Map<String, String> COMMONER =
      Map.of("MACCYRILLIC", "windows-1251", "ISO-8859-7", "windows-1253");

  private final ByteArrayOutputStream words = new ByteArrayOutputStream();

  static EncodingHint of(Bytes bytes) throws IOException {
    EncodingHint hint = new EncodingHint();
    try (InputStream in = new BufferedInputStream(bytes.open())) {
      byte[] block = in.readNBytes(1 << 16);
      while (block.length > 0 && hint.words.size() < ENOUGH) {
        hint.add(block, 0, block.length);
        block = in.readNBytes(1 << 16);
      }
    }
    return hint;
  }

  public void add(byte[] bytes, int from, int length) {
    int start = from;
    boolean foreign = false;
    for (int i = from; i <= from + length && words.size() < ENOUGH; i++) {
      // The second byte of a Chinese or Japanese character may be ASCII, from '@' up.
      if (i < from + length && (bytes[i] < 0 || bytes[i] >= '@')) {
        foreign |= bytes[i] < 0;
      } else {
        if (foreign) {
          words.write(bytes, start, i - start);
          words.write(' ');
        }
        start = i + 1;
        foreign = false;
      }
    }
  }

  /** The cure for a data file that was read in some encoding, perhaps wrongly. */
  public String cure(Charset used) {
    return likely(used)
            .map(name -> "it looks like " + name + ", so try 'encoding: " + name + "'")
            .orElse("name its encoding with a key such as 'encoding: windows-1252'")
        + " beside its 'source', or --encoding";
  }

  /** The name of the likely encoding, unless that is the one used. */
  Optional<String> likely(Charset used) {
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(words.toByteArray());
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .map(name -> COMMONER.getOrDefault(name, name))
        .filter(name -> !name.equals("WINDOWS-1252"))
        .or(this::latinPage)
        .flatMap(Encodings::named)
        .filter(found -> !found.equals(used))
        .map(Charset::name);
  }

  /** The detector knows one Latin page. Others have letters where that one has signs. */
  private Optional<String> latinPage() {
    String text = words.toString(StandardCharsets.ISO_8859_1);
    if (Pattern.compile("[A-Za-z][\\x81\\x82\\x84\\x86\\x87\\x9B]|[\\x8F\\x90][a-z]")
        .matcher(text)
        .find()) {
      return Optional.of("IBM850");
    }
    return Pattern.compile("[\\x8C\\x9F\\xA3\\xA5\\xAF\\xB3\\xB9\\xBE\\xBF][a-z]")
            .matcher(text)
            .find()
        ? Optional.of("windows-1250")
        : Optional.empty();
  }
}
