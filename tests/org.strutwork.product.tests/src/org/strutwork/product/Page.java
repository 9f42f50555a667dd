package org.strutwork.product;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.strutwork.testing.Project;

/** A page of the manual. */
record Page(Path file, String text) {
  private static final Pattern BLOCK =
      Pattern.compile(
          "^(<!-- not run: [^\n]+ -->\n+)?```(\\w*)\n(.*?)^```",
          Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([^)#\\s]+)[^)]*\\)");

  static Page read(Path file) {
    try {
      return new Page(file, Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<Page> all() throws IOException {
    try (Stream<Path> docs = Files.walk(Project.file("docs"))) {
      return Stream.concat(Stream.of(Project.file("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .map(Page::read)
          .toList();
    }
  }

  /** The code blocks in a language, but for those marked as not run. */
  List<String> blocks(String language) {
    return BLOCK
        .matcher(text)
        .results()
        .filter(block -> block.group(1) == null && block.group(2).equals(language))
        .map(block -> block.group(3))
        .toList();
  }

  /** The files that the page links to or shows. */
  List<Path> links() {
    return LINK.matcher(BLOCK.matcher(text).replaceAll(""))
        .results()
        .map(link -> file.resolveSibling(link.group(1)))
        .toList();
  }

  @Override
  public String toString() {
    return Project.root().relativize(file).toString();
  }
}
