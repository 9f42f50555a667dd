package org.strutwork.scan.internal.process;

import java.util.List;
import org.strutwork.scan.internal.paths.VectorKind;

/** The power in watts and the speed in millimetres a second of one kind of vector. */
public record LaserSetting(double power, double speed) {
  static final List<String> PRESETS = List.of("example-high", "example-low");

  /** A value of an example, which is qualified for no machine and no material. */
  static LaserSetting preset(String name, VectorKind kind) {
    if (name.equals(PRESETS.get(1))) {
      return new LaserSetting(100, kind.id().endsWith("fill") ? 825 : 500);
    }
    return switch (kind) {
      case FILL -> new LaserSetting(285, 960);
      case DOWN_FILL -> new LaserSetting(153, 600);
      case UP_FILL -> new LaserSetting(95, 785);
      case INNER_BORDER -> new LaserSetting(80, 800);
      default -> new LaserSetting(138, 390);
    };
  }
}
