package org.strutwork.scan.internal.process;

import java.util.Locale;

/** The numbers of a process, with their defaults and ranges. The model has the same. */
public enum Setting {
  BEAM_OFFSET(0.05, 0, 5),
  BORDERS(1, 0, 20),
  BORDER_SPACING(0.08, 0.005, 5),
  /** Unless set, it is the beam offset. */
  FILL_GAP(Double.NaN, 0, 5),
  HATCH_SPACING(0.1, 0.005, 5),
  PATCH_SIZE(5, 0.1, 1000),
  PATCH_OVERLAP(0, 0, 5),
  HATCH_ANGLE(0, -360, 360),
  HATCH_TURN(67, -360, 360),
  SKIN_LAYERS(1, 0, 10),
  SKIN_ANGLE(40, 5, 85),
  POINT_TIME(100, 1, 1e5),
  JUMP_SPEED(5000, 1, 1e6),
  JUMP_DELAY(300, 0, 1e5),
  RECOAT_TIME(10, 0, 3600);

  final double usual;
  final double least;
  final double most;

  Setting(double usual, double least, double most) {
    this.usual = usual;
    this.least = least;
    this.most = most;
  }

  /** Its key among a job's options, such as "beam-offset". */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
