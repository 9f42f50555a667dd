package org.strutwork.ui.help.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Display;
import org.strutwork.ui.help.internal.pages.Block;
import org.strutwork.ui.help.internal.pages.ManualPage;
import org.strutwork.ui.help.internal.pages.Phrase;

/** A page as the lines and styles of one text, for one width. */
final class Typesetting {
  private static final int INDENT = 28;
  private static final int MARKER = 22;
  private static final int PADDING = 8;
  private static final int[] HEADING_POINTS = {8, 4, 1};

  /**
   * One line of the text, which may wrap.
   *
   * @param left where its wrapped rest begins
   * @param block the index of the block that it belongs to
   */
  record Line(int left, int[] tabStops, boolean shaded, List<StyleRange> styles, int block) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Line> lines = new ArrayList<>();
  private final Looks looks;
  private final int width;
  private final Predicate<String> followable;
  private int block;

  /**
   * Sets a page.
   *
   * @param pictures by their links; each becomes the data of one character's style
   * @param followable whether a link leads anywhere; the others are set as plain words
   */
  Typesetting(
      ManualPage page,
      Map<String, ImageData> pictures,
      Predicate<String> followable,
      Looks looks,
      int width) {
    this.looks = looks;
    this.width = width;
    this.followable = followable;
    List<Block> blocks = page.blocks();
    for (block = 0; block < blocks.size(); block++) {
      Block each = blocks.get(block);
      if (block > 0 && !(isItem(each) && isItem(blocks.get(block - 1)))) {
        add(new Phrase(List.of()), 0, 0, false);
      }
      if (each instanceof Block.Heading heading) {
        int larger = HEADING_POINTS[Math.min(heading.level(), HEADING_POINTS.length) - 1];
        add(heading.phrase().bold(), larger, 0, false);
      } else if (each instanceof Block.Paragraph paragraph) {
        addParagraph(paragraph);
      } else if (each instanceof Block.Listing listing) {
        int left = listing.depth() * INDENT + PADDING;
        listing.phrases().forEach(line -> add(after("\t", line), 0, left + INDENT, true, left));
      } else if (each instanceof Block.Picture picture) {
        addPicture(picture, Optional.ofNullable(pictures.get(picture.link())));
      } else if (each instanceof Block.Grid grid) {
        addGrid(grid);
      }
    }
  }

  String text() {
    return text.toString();
  }

  List<Line> lines() {
    return lines;
  }

  /** The first line with anything on it. */
  int lineOf(int wanted) {
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).block() >= wanted && !lines.get(i).styles().isEmpty()) {
        return i;
      }
    }
    return 0;
  }

  private static boolean isItem(Block block) {
    return block instanceof Block.Paragraph paragraph && paragraph.marker().equals("•");
  }

  private static Phrase after(String start, Phrase rest) {
    List<Phrase.Run> runs = new ArrayList<>(List.of(Phrase.Run.plain(start)));
    runs.addAll(rest.runs());
    return new Phrase(runs);
  }

  private void addParagraph(Block.Paragraph paragraph) {
    int left = paragraph.depth() * INDENT;
    if (left == 0) {
      add(paragraph.phrase(), 0, 0, false);
    } else {
      Phrase marked = after("\t" + paragraph.marker() + "\t", paragraph.phrase());
      add(marked, 0, left, false, left - MARKER, left);
    }
  }

  private void addPicture(Block.Picture picture, Optional<ImageData> pixels) {
    if (pixels.isPresent()) {
      ImageData image = pixels.get();
      int shown = Math.min(image.width, width);
      StyleRange place = new StyleRange(text.length(), 1, null, null);
      place.metrics = new GlyphMetrics(image.height * shown / image.width, 0, shown);
      place.data = image;
      text.append("\ufffc\n");
      lines.add(new Line(0, new int[0], false, List.of(place), block));
    }
    add(picture.description(), 0, 0, false)
        .styles()
        .forEach(style -> style.foreground = looks.muted());
  }

  private void addGrid(Block.Grid grid) {
    List<List<Phrase>> rows = new ArrayList<>(grid.rows());
    rows.set(0, rows.get(0).stream().map(Phrase::bold).toList());
    if (rows.size() > 1 && rows.get(0).stream().allMatch(cell -> cell.text().isBlank())) {
      rows.remove(0);
    }
    int left = grid.depth() * INDENT + PADDING;
    TextLayout layout = new TextLayout(Display.getCurrent());
    try {
      TableLines table = new TableLines(rows, width - left - 2 * PADDING, layout, looks);
      for (int row = 0; row < rows.size(); row++) {
        for (Phrase line : table.linesOf(rows.get(row))) {
          add(line, 0, left, row % 2 == 0, table.tabStops(left));
        }
      }
    } finally {
      layout.dispose();
    }
  }

  private Line add(Phrase phrase, int larger, int left, boolean shaded, int... tabStops) {
    List<StyleRange> styles = new ArrayList<>();
    for (Phrase.Run run : phrase.runs()) {
      StyleRange style =
          looks.styleOf(
              new Phrase.Run(
                  run.text(), run.bold(), run.italic(), run.code(), run.link().filter(followable)),
              larger);
      style.start = text.length();
      style.length = run.text().length();
      if (style.length > 0) {
        styles.add(style);
      }
      text.append(run.text().replace('\n', ' ').replace('\r', ' '));
    }
    text.append('\n');
    Line line = new Line(left, tabStops, shaded, styles, block);
    lines.add(line);
    return line;
  }
}
