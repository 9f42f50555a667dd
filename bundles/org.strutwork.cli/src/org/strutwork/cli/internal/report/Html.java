package org.strutwork.cli.internal.report;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Keeps users' text as text in the report. */
final class Html {
  private Html() {}

  static String text(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** A relative path with forward slashes. */
  static String path(Path relative) {
    return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
  }

  static String link(Path relative) {
    String address =
        URLEncoder.encode(path(relative), StandardCharsets.UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/");
    return "<a href=\"" + address + "\">" + text(path(relative)) + "</a>";
  }

  /** A coloured label; the tone is a class of the style sheet. */
  static String badge(String tone, String text) {
    return "<span class=\"badge " + tone + "\">" + text(text) + "</span>";
  }
}
