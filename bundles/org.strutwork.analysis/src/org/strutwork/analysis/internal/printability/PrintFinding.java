package org.strutwork.analysis.internal.printability;

import org.strutwork.core.geometry.Vec3;

/**
 * One place where a print is likely to fail.
 *
 * @param position in the design's coordinates
 * @param layer the slice that holds the position, from 0
 * @param message a sentence for the user, without the position
 */
public record PrintFinding(Kind kind, Severity severity, Vec3 position, int layer, String message) {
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
        "Flat struts",
        "Use smaller cells or a cell without flat struts, or turn the part."),
    ISLAND("island", "Islands", "Add supports or a skin there, or turn the part."),
    LOOSE_PIECE(
        "loose-piece",
        "Loose pieces",
        "Add a skin, or drop the struts that the part's surface cuts off."),
    CLOSED_VOID("closed-void", "Closed voids", "Give a skin a drain hole, or use thinner struts.");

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

    /** A sentence on what usually helps. */
    public String remedy() {
      return remedy;
    }
  }
}
