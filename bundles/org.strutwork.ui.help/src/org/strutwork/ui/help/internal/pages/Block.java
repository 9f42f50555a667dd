package org.strutwork.ui.help.internal.pages;

import java.util.List;
import java.util.Optional;

/** What a page is made of, from top to bottom. A depth counts the lists around a block. */
public sealed interface Block {
  List<Phrase> phrases();

  /** Level 1 is the page's title. */
  record Heading(int level, Phrase phrase, String anchor) implements Block {
    @Override
    public List<Phrase> phrases() {
      return List.of(phrase);
    }
  }

  /** The first paragraph of an item in a list has its bullet or number as the marker. */
  record Paragraph(int depth, String marker, Phrase phrase) implements Block {
    @Override
    public List<Phrase> phrases() {
      return List.of(phrase);
    }
  }

  /** Lines that are shown as they are written. */
  record Listing(int depth, String text) implements Block {
    @Override
    public List<Phrase> phrases() {
      return text.lines()
          .map(
              line ->
                  new Phrase(List.of(new Phrase.Run(line, false, false, true, Optional.empty()))))
          .toList();
    }
  }

  /** The description stands under the picture. */
  record Picture(int depth, String link, Phrase description) implements Block {
    @Override
    public List<Phrase> phrases() {
      return List.of(description);
    }
  }

  /** A table. All rows have as many cells as the first, which holds the headings. */
  record Grid(int depth, List<List<Phrase>> rows) implements Block {
    @Override
    public List<Phrase> phrases() {
      return rows.stream().flatMap(List::stream).toList();
    }
  }
}
