package org.strutwork.scan.internal.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.scan.internal.paths.PathTotals;
import org.strutwork.scan.internal.paths.VectorKind;

/** A whole process. It is read from a job's options, so that a shard can carry it as text. */
public final class ScanProcess {
  public static final String PRESET = "scan-preset";
  public static final String PATTERN = "hatch-pattern";

  /** The length of the stroke that stands for a point, in a format that has no points. */
  public static final double POINT_STROKE = 0.01;

  /** How the fill is divided. */
  public enum Division {
    STRIPES,
    MEANDER,
    ISLANDS
  }

  private final double[] values = new double[Setting.values().length];
  private final List<LaserSetting> beams = new ArrayList<>();
  private final Division division;

  /** Refuses values that are out of range. Those that are absent take their defaults. */
  public ScanProcess(Map<String, String> options) {
    for (Setting setting : Setting.values()) {
      double usual = setting == Setting.FILL_GAP ? get(Setting.BEAM_OFFSET) : setting.usual;
      values[setting.ordinal()] =
          number(options, setting.key(), usual, setting.least, setting.most);
    }
    for (Setting count : List.of(Setting.BORDERS, Setting.SKIN_LAYERS)) {
      if (get(count) % 1 != 0) {
        throw refusal(options, count.key(), "a whole number");
      }
    }
    division =
        Division.valueOf(
            choice(options, PATTERN, List.of("stripes", "meander", "islands"))
                .toUpperCase(Locale.ROOT));
    double least = 2 * Math.max(get(Setting.HATCH_SPACING), get(Setting.PATCH_OVERLAP));
    if (division != Division.MEANDER && get(Setting.PATCH_SIZE) < least) {
      throw new StrutworkException(
          "The patch size of "
              + Numbers.exact(get(Setting.PATCH_SIZE))
              + " mm must be at least twice the hatch spacing and twice the overlap: "
              + Numbers.exact(least)
              + " mm.");
    }
    String preset = choice(options, PRESET, LaserSetting.PRESETS);
    for (VectorKind kind : VectorKind.ALL) {
      LaserSetting usual = LaserSetting.preset(preset, kind);
      beams.add(
          new LaserSetting(
              number(options, kind.id() + "-power", usual.power(), 0, 1e5),
              kind == VectorKind.POINT
                  ? POINT_STROKE * 1e6 / get(Setting.POINT_TIME)
                  : number(options, kind.id() + "-speed", usual.speed(), 1e-3, 1e6)));
    }
  }

  public double get(Setting setting) {
    return values[setting.ordinal()];
  }

  public int borders() {
    return (int) get(Setting.BORDERS);
  }

  public int skinLayers() {
    return (int) get(Setting.SKIN_LAYERS);
  }

  public Division division() {
    return division;
  }

  /** The speed of a point is that at which its stroke takes the point's time. */
  public LaserSetting beam(VectorKind kind) {
    return beams.get(kind.ordinal());
  }

  /** How far inside the outline a border runs; the first is 0. */
  public double borderDepth(int border) {
    return get(Setting.BEAM_OFFSET) + border * get(Setting.BORDER_SPACING);
  }

  /** How far inside the outline the fill ends. */
  public double fillDepth() {
    return borders() == 0 ? borderDepth(0) : borderDepth(borders() - 1) + get(Setting.FILL_GAP);
  }

  /** The seconds in which the laser is on. */
  public double exposureTime(PathTotals totals) {
    double seconds = 0;
    for (VectorKind kind : VectorKind.ALL) {
      seconds +=
          kind == VectorKind.POINT
              ? totals.vectors(kind) * get(Setting.POINT_TIME) / 1e6
              : totals.length(kind) / beam(kind).speed();
    }
    return seconds;
  }

  public double jumpTime(PathTotals totals) {
    return totals.jumpLength() / get(Setting.JUMP_SPEED)
        + totals.jumps() * get(Setting.JUMP_DELAY) / 1e6;
  }

  public double recoatTime(PathTotals totals) {
    return totals.layers() * get(Setting.RECOAT_TIME);
  }

  private static double number(
      Map<String, String> options, String key, double usual, double least, double most) {
    String text = options.getOrDefault(key, "").strip();
    if (text.isEmpty()) {
      return usual;
    }
    double value =
        text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
            ? Double.parseDouble(text)
            : Double.NaN;
    if (!(value >= least && value <= most)) {
      throw refusal(
          options, key, "a number from " + Numbers.exact(least) + " to " + Numbers.exact(most));
    }
    return value;
  }

  private static String choice(Map<String, String> options, String key, List<String> choices) {
    String text = options.getOrDefault(key, choices.get(0));
    if (!choices.contains(text)) {
      throw refusal(options, key, "one of " + String.join(", ", choices));
    }
    return text;
  }

  private static StrutworkException refusal(
      Map<String, String> options, String key, String expected) {
    return new StrutworkException(
        "The option " + key + " must be " + expected + ", not \"" + options.get(key) + "\".");
  }
}
