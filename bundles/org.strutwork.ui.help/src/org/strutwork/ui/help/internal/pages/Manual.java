package org.strutwork.ui.help.internal.pages;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.core.StrutworkException;
import org.strutwork.ui.help.internal.pages.ManualPage.Section;

/** The README and all that it leads to, which the build copies into this bundle. */
public final class Manual {
  private static final String FOLDER = "/manual/";
  private static final int TITLE_WEIGHT = 100;

  private final Map<String, ManualPage> pages = new TreeMap<>();

  /** The home page must be among them. */
  public Manual(List<ManualPage> all) {
    all.forEach(page -> pages.put(page.file(), page));
  }

  /** Reads every page, so it is not for the UI thread. */
  public static Manual installed() {
    Enumeration<URL> found = bundle().findEntries(FOLDER, "*", true);
    if (found == null) {
      throw new StrutworkException("The manual is missing from this installation of Strutwork.");
    }
    return new Manual(
        Collections.list(found).stream()
            .map(entry -> entry.getPath().substring(FOLDER.length()))
            .filter(file -> file.matches(".*\\.(md|lattice|java|sh|csv|txt)"))
            .map(
                file ->
                    PageReader.read(
                        file, new String(bytesOf(file).orElseThrow(), StandardCharsets.UTF_8)))
            .toList());
  }

  /** An installed file, such as a picture. */
  public static Optional<byte[]> bytesOf(String file) {
    URL entry = bundle().getEntry(FOLDER + file);
    if (entry == null) {
      return Optional.empty();
    }
    try (InputStream in = entry.openStream()) {
      return Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new StrutworkException(
          "The manual's " + file + " could not be read: " + e.getMessage(), e);
    }
  }

  public Optional<ManualPage> page(Address address) {
    return Optional.ofNullable(pages.get(address.file()));
  }

  /**
   * The Markdown pages, in the order of the README's closing list. A page that the list lacks comes
   * after the first one that links to it, or else at the end.
   */
  public List<ManualPage> contents() {
    Set<String> listed = new LinkedHashSet<>(List.of(Address.HOME.file()));
    for (Address link : page(Address.HOME).orElseThrow().links()) {
      if (!link.file().equals(Address.HOME.file())) {
        listed.remove(link.file());
        listed.add(link.file());
      }
    }
    Set<String> order = new LinkedHashSet<>();
    for (String file : listed) {
      order.add(file);
      page(new Address(file, "")).stream()
          .flatMap(page -> page.links().stream())
          .map(Address::file)
          .filter(linked -> !listed.contains(linked))
          .forEach(order::add);
    }
    order.addAll(pages.keySet());
    return order.stream()
        .filter(file -> file.endsWith(".md"))
        .flatMap(file -> page(new Address(file, "")).stream())
        .toList();
  }

  /** The sections that hold all the words: first those named by them, then by their number. */
  public List<Section> search(List<String> words) {
    record Hit(Section section, int score) {}
    List<Hit> hits = new ArrayList<>();
    for (ManualPage page : contents()) {
      for (Section section : page.sections()) {
        List<Integer> scores =
            words.stream()
                .map(
                    word ->
                        TITLE_WEIGHT * count(word, section.title()) + count(word, section.text()))
                .toList();
        if (!scores.contains(0)) {
          hits.add(new Hit(section, scores.stream().mapToInt(Integer::intValue).sum()));
        }
      }
    }
    hits.sort(Comparator.comparingInt(Hit::score).reversed());
    return hits.stream().map(Hit::section).toList();
  }

  private static int count(String word, String text) {
    String all = text.toLowerCase(Locale.ROOT);
    return (all.length() - all.replace(word.toLowerCase(Locale.ROOT), "").length()) / word.length();
  }

  private static Bundle bundle() {
    return FrameworkUtil.getBundle(Manual.class);
  }
}
