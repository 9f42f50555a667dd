package org.strutwork.formats.internal.ilt;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strutwork.scan.internal.paths.VectorKind;

/** The names of an archive's CLI files, which tell the part and the kind of vector. */
final class MemberNames {
  static final String PARAMETERS = "modelsection_param.txt";

  private static final Pattern SECTION =
      Pattern.compile(".*_(\\d{1,6})_([a-z0-9]+)_([a-z]+)\\.cli");

  private MemberNames() {}

  /** Magics has no names for centre lines and points, so they take those of its second hull. */
  static String of(int part, VectorKind kind) {
    return String.format(Locale.ROOT, "modelsection_%03d_%s.cli", part + 1, ending(kind));
  }

  /** The part, from 0, of a name in the manner of Magics; 0 for any other. */
  static int partOf(String name) {
    Matcher section = SECTION.matcher(name.toLowerCase(Locale.ROOT));
    return section.matches() ? Math.max(0, Integer.parseInt(section.group(1)) - 1) : 0;
  }

  /** The kind that a name in the manner of Magics or Netfabb stands for. */
  static VectorKind kindOf(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    Matcher section = SECTION.matcher(lower);
    if (!section.matches()) {
      return lower.contains("support)")
          ? VectorKind.SUPPORT
          : lower.contains("(filling)") ? VectorKind.FILL : VectorKind.BORDER;
    }
    if (section.group(2).equals("st") || section.group(3).equals("sx")) {
      return VectorKind.SUPPORT;
    }
    return VectorKind.ALL.stream()
        .filter(kind -> ending(kind).equals("s1_" + section.group(3)))
        .findFirst()
        .orElse(VectorKind.BORDER);
  }

  private static String ending(VectorKind kind) {
    return switch (kind) {
      case FILL -> "s1_vs";
      case DOWN_FILL -> "s1_us";
      case UP_FILL -> "s1_skin";
      case BORDER -> "s1_vk";
      case DOWN_BORDER -> "s1_uk";
      case UP_BORDER -> "s1_kvu";
      case INNER_BORDER -> "s1_kv";
      case CENTRE_LINE -> "s2_vk";
      case POINT -> "s2_vs";
      case SUPPORT -> "st_sx";
    };
  }
}
