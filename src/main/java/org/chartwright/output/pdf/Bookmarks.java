package org.chartwright.output.pdf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.chartwright.output.print.PrintedPage;

/** The outline of a book: an item for each page that has a bookmark. */
final class Bookmarks {
  private record Item(PdfFile.Slot slot, String title, PdfValue page) {}

  private Bookmarks() {}

  static void add(
      PdfDictionary catalogue, List<PrintedPage> printed, List<PdfValue> pages, PdfFile file)
      throws IOException {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      if (!printed.get(i).bookmark().isEmpty()) {
        items.add(new Item(file.reserve(), printed.get(i).bookmark(), pages.get(i)));
      }
    }
    if (items.isEmpty()) {
      return;
    }
    PdfValue outline =
        file.add(
            PdfDictionary.typed("Outlines")
                .put("First", items.get(0).slot.reference())
                .put("Last", items.get(items.size() - 1).slot.reference())
                .put("Count", items.size()));
    catalogue.put("Outlines", outline);
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      PdfDictionary entry =
          new PdfDictionary()
              .text("Title", item.title)
              .put("Parent", outline)
              .put("Dest", PdfValue.array(List.of(item.page, PdfValue.name("Fit"))));
      if (i > 0) {
        entry.put("Prev", items.get(i - 1).slot.reference());
      }
      if (i + 1 < items.size()) {
        entry.put("Next", items.get(i + 1).slot.reference());
      }
      file.put(item.slot, entry.value());
    }
  }
}
