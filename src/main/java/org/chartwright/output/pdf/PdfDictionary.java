package org.chartwright.output.pdf;

/** A dictionary in the making. Each key is put once. */
final class PdfDictionary {
  private final StringBuilder entries = new StringBuilder();

  static PdfDictionary typed(String type) {
    return new PdfDictionary().name("Type", type);
  }

  PdfDictionary put(String key, PdfValue value) {
    entries.append('/').append(key).append(' ').append(value.syntax()).append('\n');
    return this;
  }

  PdfDictionary put(String key, PdfDictionary value) {
    return put(key, value.value());
  }

  PdfDictionary put(String key, long number) {
    return put(key, new PdfValue(Long.toString(number)));
  }

  PdfDictionary name(String key, String name) {
    return put(key, PdfValue.name(name));
  }

  PdfDictionary text(String key, String text) {
    return put(key, PdfValue.text(text));
  }

  PdfValue value() {
    return new PdfValue("<<\n" + entries + ">>");
  }
}
