package org.strutwork.ui.help.internal.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.strutwork.ui.help.internal.pages.Phrase.Run;

/** Flattens the tree of a Markdown text into blocks. HTML, such as a comment, is left out. */
public final class PageReader {
  private static final Parser PARSER =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Integer> anchors = new HashMap<>();

  private PageReader() {}

  /** A file that is not Markdown, such as an example, becomes a listing under its name. */
  public static ManualPage read(String file, String text) {
    PageReader reader = new PageReader();
    if (file.endsWith(".md")) {
      reader.add(PARSER.parse(text), 0, "");
    } else {
      reader.blocks.add(new Block.Listing(0, text));
    }
    if (reader.blocks.isEmpty() || !(reader.blocks.get(0) instanceof Block.Heading)) {
      reader.blocks.add(0, new Block.Heading(1, new Phrase(List.of(Run.plain(file))), ""));
    }
    return new ManualPage(file, List.copyOf(reader.blocks));
  }

  private void add(Node node, int depth, String marker) {
    if (node instanceof Heading heading) {
      Phrase phrase = phraseOf(heading);
      blocks.add(new Block.Heading(heading.getLevel(), phrase, anchorOf(phrase.text())));
    } else if (node instanceof Paragraph) {
      addParagraph(node, depth, marker);
    } else if (node instanceof FencedCodeBlock code) {
      blocks.add(new Block.Listing(depth, code.getLiteral()));
    } else if (node instanceof IndentedCodeBlock code) {
      blocks.add(new Block.Listing(depth, code.getLiteral()));
    } else if (node instanceof TableBlock) {
      blocks.add(new Block.Grid(depth, rowsOf(node)));
    } else if (node instanceof ListBlock) {
      int number =
          node instanceof OrderedList list
              ? Objects.requireNonNullElse(list.getMarkerStartNumber(), 1)
              : 0;
      for (Node item : children(node)) {
        add(item, depth + 1, node instanceof OrderedList ? number++ + "." : "•");
      }
    } else {
      children(node).forEach(child -> add(child, depth, child.getPrevious() == null ? marker : ""));
    }
  }

  /** Pictures come after the words of their paragraph. */
  private void addParagraph(Node paragraph, int depth, String marker) {
    Phrase words = phraseOf(paragraph);
    if (!words.text().isBlank() || !marker.isEmpty()) {
      blocks.add(new Block.Paragraph(depth, marker, words));
    }
    addPictures(paragraph, depth);
  }

  private void addPictures(Node node, int depth) {
    if (node instanceof Image image) {
      blocks.add(new Block.Picture(depth, image.getDestination(), phraseOf(image)));
    }
    children(node).forEach(child -> addPictures(child, depth));
  }

  /** As GitHub makes them, so that one link works in both places. */
  private String anchorOf(String title) {
    String anchor =
        title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
    int earlier = anchors.merge(anchor, 1, Integer::sum) - 1;
    return earlier == 0 ? anchor : anchor + "-" + earlier;
  }

  private static List<List<Phrase>> rowsOf(Node table) {
    return children(table).stream()
        .flatMap(headOrBody -> children(headOrBody).stream())
        .map(row -> children(row).stream().map(PageReader::phraseOf).toList())
        .toList();
  }

  private static Phrase phraseOf(Node parent) {
    return new Phrase(runsIn(parent, Run.plain("")).toList());
  }

  private static Stream<Run> runsIn(Node parent, Run look) {
    return children(parent).stream().flatMap(child -> runsOf(child, look));
  }

  private static Stream<Run> runsOf(Node node, Run look) {
    if (node instanceof Text text) {
      return Stream.of(look.with(text.getLiteral()));
    } else if (node instanceof Code code) {
      return Stream.of(new Run(code.getLiteral(), look.bold(), look.italic(), true, look.link()));
    } else if (node instanceof SoftLineBreak || node instanceof HardLineBreak) {
      return Stream.of(look.with(" "));
    } else if (node instanceof Image) {
      return Stream.empty();
    }
    return runsIn(
        node,
        new Run(
            "",
            look.bold() || node instanceof StrongEmphasis,
            look.italic() || node instanceof Emphasis,
            false,
            node instanceof Link link ? Optional.of(link.getDestination()) : look.link()));
  }

  private static List<Node> children(Node parent) {
    List<Node> children = new ArrayList<>();
    for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
      children.add(child);
    }
    return children;
  }
}
