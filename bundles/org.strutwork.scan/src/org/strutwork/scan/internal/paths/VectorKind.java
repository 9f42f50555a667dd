package org.strutwork.scan.internal.paths;

import java.util.List;
import java.util.Locale;

/** What a vector is for, which decides its power and speed. Files store the ordinals. */
public enum VectorKind {
  FILL,
  DOWN_FILL,
  UP_FILL,
  BORDER,
  DOWN_BORDER,
  UP_BORDER,
  INNER_BORDER,
  CENTRE_LINE,
  POINT,
  SUPPORT;

  public static final List<VectorKind> ALL = List.of(values());

  /** As designs and files spell it, such as "down-fill". */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** As people read it. */
  public String label() {
    return switch (this) {
      case FILL -> "Fill";
      case DOWN_FILL -> "Down-skin fill";
      case UP_FILL -> "Up-skin fill";
      case BORDER -> "Border";
      case DOWN_BORDER -> "Down-skin border";
      case UP_BORDER -> "Up-skin border";
      case INNER_BORDER -> "Inner border";
      case CENTRE_LINE -> "Centre line";
      case POINT -> "Point";
      case SUPPORT -> "Support";
    };
  }
}
