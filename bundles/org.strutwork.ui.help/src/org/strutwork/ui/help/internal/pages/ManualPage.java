package org.strutwork.ui.help.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One file of the manual. It starts with a heading. */
public record ManualPage(String file, List<Block> blocks) {
  /** A heading with the words under it, up to the next heading of any level. */
  public record Section(Address address, int level, String title, String text) {}

  public Address address() {
    return new Address(file, "");
  }

  public String title() {
    return blocks.get(0).phrases().get(0).text();
  }

  public List<Section> sections() {
    List<Section> sections = new ArrayList<>();
    int end = blocks.size();
    for (int i = end - 1; i >= 0; i--) {
      if (blocks.get(i) instanceof Block.Heading heading) {
        String text =
            phrasesOf(blocks.subList(i + 1, end))
                .map(Phrase::text)
                .collect(Collectors.joining("\n"));
        Address address = i == 0 ? address() : new Address(file, heading.anchor());
        sections.add(0, new Section(address, heading.level(), heading.phrase().text(), text));
        end = i;
      }
    }
    return sections;
  }

  /** The links that stay within the manual, in the order of the text. */
  public List<Address> links() {
    return phrasesOf(blocks)
        .flatMap(phrase -> phrase.runs().stream())
        .flatMap(run -> run.link().flatMap(address()::resolve).stream())
        .toList();
  }

  public List<Block.Picture> pictures() {
    return blocks.stream()
        .filter(Block.Picture.class::isInstance)
        .map(Block.Picture.class::cast)
        .toList();
  }

  private static Stream<Phrase> phrasesOf(List<Block> blocks) {
    return blocks.stream().flatMap(block -> block.phrases().stream());
  }
}
