package org.chartwright.output.pdf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfparser.PDFParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PdfFileTest {
  @ParameterizedTest
  @ValueSource(strings = {"plain", ") /JS (a", "\\", "a\r\nendobj\n", "#20 %[]{}<>", "Île 上海 𝔸"})
  void aStrictReaderGetsBackTextNamesAndStreams(String text) throws IOException {
    byte[] noise = new byte[300_000];
    new Random(1).nextBytes(noise);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    PdfFile file = new PdfFile("1.7", out);
    PdfValue stream =
        file.addStream(
            new PdfDictionary(),
            content -> {
              content.write(noise, 0, 200_000);
              content.write(noise, 200_000, 100_000);
            });
    PdfDictionary catalogue =
        PdfDictionary.typed("Catalog")
            .put(
                "Pages",
                file.add(
                    PdfDictionary.typed("Pages")
                        .put("Kids", PdfValue.array(List.of()))
                        .put("Count", 0)))
            .text("Text", text)
            .name("Name", text)
            .put("Noise", stream);
    file.finish(new PdfDictionary().put("Root", file.add(catalogue)));
    try (PDDocument read =
        new PDFParser(new RandomAccessReadBuffer(out.toByteArray())).parse(false)) {
      COSDictionary root = read.getDocumentCatalog().getCOSObject();
      assertThat(root.getString("Text")).isEqualTo(text);
      assertThat(root.getNameAsString("Name")).isEqualTo(text);
      assertThat(root.getCOSStream(COSName.getPDFName("Noise")).createInputStream())
          .hasBinaryContent(noise);
    }
  }
}
