package org.strutwork.render.internal;

/**
 * The colours of a theme.
 *
 * @param sky the background at the top, which fades to {@code ground} at the bottom
 * @param cut the faces that a section lays open
 * @param accent whatever is selected
 * @param outer outer contours, and the layer's plane
 */
public record Palette(
    int sky,
    int ground,
    int text,
    int faint,
    int material,
    int cut,
    int part,
    int accent,
    int outer,
    int hole) {
  public static final Palette LIGHT =
      new Palette(
          0xFDFDFE, 0xE3E8EF, 0x252B33, 0x8792A0, 0x8FB2D9, 0xE9A23B, 0x4D6785, 0xF2600C, 0x1257A8,
          0xD1248F);
  public static final Palette DARK =
      new Palette(
          0x2B3038, 0x16191E, 0xE2E7EE, 0x7C8796, 0x9DBDE0, 0xE9A23B, 0xA9C1DD, 0xFF8534, 0x7CC0FF,
          0xFF7AC8);

  /** The colour of text that matters less. */
  public int muted() {
    return mix(text, faint, 0.4);
  }

  /** This palette with a background of one colour. */
  public Palette flat() {
    return new Palette(sky, sky, text, faint, material, cut, part, accent, outer, hole);
  }

  /** The colour {@code share} of the way from one colour to another. */
  public static int mix(int from, int to, double share) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round((from >> shift & 0xFF) * (1 - share) + (to >> shift & 0xFF) * share)
              << shift;
    }
    return mixed;
  }
}
