package org.strutwork.formats.internal.resin;

/**
 * A resin printer. Lengths are in millimetres and times in seconds.
 *
 * @param format the extension of the files that it takes, or "other" if they are not written here
 * @param own whether it comes from the user's file
 */
public record ResinPrinter(
    String id,
    String name,
    String format,
    Display display,
    double height,
    double exposure,
    double firstExposure,
    int bottomLayers,
    Motion motion,
    boolean own) {
  /**
   * What happens between layers. Speeds are in mm/min.
   *
   * @param waiting before the light
   * @param fastTilt for the time that an SL1 archive states, as {@code slowTilt} is
   */
  public record Motion(
      double bottomLift,
      double lift,
      double bottomLiftSpeed,
      double liftSpeed,
      double retractSpeed,
      double waiting,
      double fastTilt,
      double slowTilt) {}

  /**
   * Whether it has the firmware of Prusa's printers, which changes settings that it does not like.
   */
  public boolean isPrusa() {
    return format.startsWith("sl1");
  }

  public boolean takesGoo() {
    return format.equals("goo") || format.equals("prz");
  }

  ResinPrinter with(Display other) {
    return new ResinPrinter(
        id, name, format, other, height, exposure, firstExposure, bottomLayers, motion, own);
  }
}
