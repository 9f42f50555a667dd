package org.strutwork.model.internal.io;

import java.util.List;

/** What a file says about an element beyond its values. */
final class Notes {
  /** The element's line, or 0 if it was not read from a file. */
  final int line;

  /** One bit for each feature that was spelled out, even if with its default value. */
  long spelled;

  /** The comments above the element, where an empty string is an empty line. */
  List<String> above = List.of();

  /** The comments that follow the start tag on its line. */
  String beside = "";

  /** The comments after the last child. */
  List<String> below = List.of();

  Notes(int line) {
    this.line = line;
  }
}
