package org.strutwork.analysis.internal.printability;

import org.strutwork.core.geometry.Vec3;

/**
 * One place where a print is likely to fail.
 *
 * @param position in the design's coordinates
 * @param layer the slice that holds the position, from 0
 * @param size what was measured, in its kind's {@link Kind#unit}
 * @param message a sentence for the user, without the position
 */
public record PrintFinding(
    Kind kind, Severity severity, Vec3 position, int layer, double size, String message) {
  /** An error fails a check; a warning deserves a look. */
  public enum Severity {
    ERROR,
    WARNING
  }

  /** What is wrong. */
  public enum Kind {
    THIN_STRUT(
        "thin-strut", "Thin struts", "Raise the radius, or the lower limit of the gradation."),
    OVERHANG(
        "overhang",
        "Overhangs",
        "Add supports, use smaller cells or a cell without flat struts, or turn the part."),
    ISLAND("island", "Islands", "Add supports or a skin there, or turn the part."),
    LOOSE_PIECE(
        "loose-piece",
        "Loose pieces",
        "Add a skin, or drop the struts that the part's surface cuts off."),
    CLOSED_VOID(
        "closed-void",
        "Closed voids",
        "Give a skin a drain hole, use thinner struts, or make small voids solid with"
            + " printability.fillVoids."),
    THIN_WALL(
        "thin-wall",
        "Thin walls",
        "Thicken the wall, or move the cells so that the part's surface does not split struts."),
    NARROW_GAP("narrow-gap", "Narrow gaps", "Widen the gap, or close it."),
    NARROW_OPENING("narrow-opening", "Narrow openings", "Widen the drain, or use larger cells."),
    RESIN_CUP("resin-cup", "Resin cups", "Put a vent at the bottom of the cup, or turn the part.");

    private final String code;
    private final String title;
    private final String remedy;

    Kind(String code, String title, String remedy) {
      this.code = code;
      this.title = title;
      this.remedy = remedy;
    }

    /** The name that scripts see. */
    public String code() {
      return code;
    }

    /** A heading over findings of this kind. */
    public String title() {
      return title;
    }

    /** That of a finding's size. */
    public String unit() {
      return this == LOOSE_PIECE || this == CLOSED_VOID || this == RESIN_CUP ? "mm³" : "mm";
    }

    boolean isWorseWhenSmaller() {
      return this == THIN_STRUT
          || this == THIN_WALL
          || this == NARROW_GAP
          || this == NARROW_OPENING;
    }

    /** A sentence on what usually helps. */
    public String remedy() {
      return remedy;
    }
  }
}
