package org.strutwork.ui.views.internal.gallery;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.strutwork.analysis.internal.statics.CellProperties;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.cell.CellFigures;
import org.strutwork.render.internal.Scales;

/**
 * The figures of cells in words. A solid cell takes seconds, so those that are asked for and not
 * known are noted, to be found one at a time.
 */
final class Studies {
  private static final List<String> DIRECTIONS = List.of("xx", "yy", "zz", "yz", "zx", "xy");
  private static final int REMEMBERED = 400;

  private final Map<List<Object>, Words> known;
  private final Deque<Consumer<Progress>> wanted = new ArrayDeque<>();

  record Words(List<String> figures, String details) {}

  Studies() {
    this(new ConcurrentHashMap<>());
  }

  private Studies(Map<List<Object>, Words> known) {
    this.known = known;
  }

  /** With all that is known, and nothing yet wanted. */
  Studies anew() {
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    return new Studies(known);
  }

  /** An urgent study comes before the others. */
  Words of(List<Object> key, boolean urgent, Function<Progress, CellFigures> study) {
    Words words = known.get(key);
    if (words != null) {
      return words;
    }
    Consumer<Progress> finding = progress -> known.put(key, studied(study, progress));
    if (urgent) {
      wanted.addFirst(finding);
    } else {
      wanted.addLast(finding);
    }
    return new Words(List.of("…"), "");
  }

  boolean isDone() {
    return wanted.isEmpty();
  }

  void findOne(Progress progress) {
    wanted.removeFirst().accept(progress);
  }

  private static Words studied(Function<Progress, CellFigures> study, Progress progress) {
    try {
      return describe(study.apply(progress));
    } catch (StrutworkException refusal) {
      return new Words(List.of("No figures"), String.valueOf(refusal.getMessage()));
    }
  }

  private static Words describe(CellFigures study) {
    CellProperties elastic = study.elastic();
    Vec3 modulus = elastic.modulus();
    String anisotropy =
        Double.isInfinite(elastic.anisotropy())
            ? "∞"
            : Scales.text(Math.rint(100 * elastic.anisotropy()) / 100, 2);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Relative density: " + Scales.text(study.relativeDensity(), 3),
                "Young's modulus E/Es along x, y, z: " + three(modulus),
                "Shear modulus G/Es in yz, zx, xy: " + three(elastic.shearModulus()),
                "Poisson's ratio xy, yz, zx: "
                    + three(
                        new Vec3(
                            elastic.poissonsRatio(0, 1),
                            elastic.poissonsRatio(1, 2),
                            elastic.poissonsRatio(2, 0))),
                "Anisotropy (0 is isotropic): " + anisotropy,
                "Conductivity k/ks along x, y, z: " + three(study.conductivity()),
                "Model: " + study.modelInWords(),
                "",
                "Stiffness tensor C/Es:"));
    for (int row = 0; row < DIRECTIONS.size(); row++) {
      StringBuilder entries = new StringBuilder(DIRECTIONS.get(row));
      for (int column = 0; column < DIRECTIONS.size(); column++) {
        entries.append(String.format(Locale.ROOT, "\t%.4f", elastic.stiffness(row, column)));
      }
      lines.add(entries.toString());
    }
    return new Words(
        List.of(
            "Density " + Scales.text(study.relativeDensity(), 2),
            "Ez/Es " + Scales.text(modulus.z(), 2),
            "Anisotropy " + anisotropy),
        String.join("\n", lines));
  }

  private static String three(Vec3 values) {
    return Scales.text(values.x(), 3)
        + ", "
        + Scales.text(values.y(), 3)
        + ", "
        + Scales.text(values.z(), 3);
  }
}
