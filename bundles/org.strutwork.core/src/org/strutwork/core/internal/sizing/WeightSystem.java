package org.strutwork.core.internal.sizing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.internal.support.LeastSquares;

/**
 * The weights of given segments that put the field at the threshold on a radius curve.
 *
 * <p>The field is linear in each segment's four Bernstein coefficients, so this is a least-squares
 * problem, with a row for each reading. Coefficients that are not negative keep the weights so. The
 * first and last segment are taken to go on, as the next strut does, or to meet their mirror image.
 * Those on either side of a step in the radius, which no sum can follow, go on too.
 */
final class WeightSystem {
  // Four-point Gauss quadrature is exact for a cubic weight times the quartic kernel.
  private static final double[] NODES = {
    -0.8611363115940526, -0.3399810435848563, 0.3399810435848563, 0.8611363115940526
  };
  private static final double[] WEIGHTS = {
    0.3478548451374538, 0.6521451548625461, 0.6521451548625461, 0.3478548451374538
  };

  /**
   * A weak pull towards the weights of an endless strut, which keeps short segments from ringing.
   */
  private static final double CALMING = 2e-4;

  /** The weight of a row that is not binding. */
  private static final double LENIENCE = 0.03;

  private static final int PINNING_ROUNDS = 4;

  /**
   * The union's field peaks on the axis while the weight falls by less than 5 times itself over a
   * support.
   */
  private static final double STEEPEST_ARCH = 4;

  /**
   * The field at one reading, as factors on the coefficients from {@code first} on, in thresholds.
   *
   * @param leverage the relative change of the radius for a relative change of the field
   * @param binding false next to a mirror image: a sum has to round the corner between the two
   */
  private record Row(int part, int first, double[] factors, double leverage, boolean binding) {}

  private final RadiusTarget target;
  private final List<WantedRadii> parts;
  private final FitMethod scheme;
  private final double[] supports;
  private final List<Row> rows = new ArrayList<>();
  private final double[] misses;
  private final double[] coefficients;

  WeightSystem(RadiusTarget target, List<WantedRadii> parts, FitMethod scheme) {
    this.target = target;
    this.parts = parts;
    this.scheme = scheme;
    supports = new double[parts.size()];
    double thickest = WantedRadii.thickest(parts);
    double widest = 0;
    for (int i = 0; i < supports.length; i++) {
      supports[i] = target.supportOf(parts.get(i), scheme, thickest);
      widest = Math.max(widest, supports[i]);
    }
    for (int i = 0; i < parts.size(); i++) {
      addRows(i, widest);
    }
    coefficients = scheme == FitMethod.STRAIGHT ? straight() : solved();
    misses = misses();
  }

  private void addRows(int own, double widest) {
    WantedRadii part = parts.get(own);
    for (int station = 0; station < WantedRadii.STATIONS.length; station++) {
      double share = part.from() + (part.to() - part.from()) * WantedRadii.STATIONS[station];
      rows.add(row(own, share, part.radii()[station], widest));
    }
    if (target.mirrored() && target.nodeBulge() > 0) {
      // The radius is binding from here on, however far off the next station is.
      for (double share : new double[] {clearOfStart(), clearOfEnd()}) {
        if (share > part.from() && share < part.to()) {
          rows.add(row(own, share, target.radius().applyAsDouble(share), widest));
        }
      }
    }
  }

  private double clearOfStart() {
    return supports[0] / target.length();
  }

  private double clearOfEnd() {
    return 1 - supports[supports.length - 1] / target.length();
  }

  private Row row(int own, double share, double radius, double widest) {
    double bulge = target.nodeBulge();
    double reach = bulge == 0 ? -1 : widest / target.length();
    int first = own;
    int last = own;
    while (isJoined(first - 1) && share - parts.get(first).from() < reach) {
      first--;
    }
    while (isJoined(last) && parts.get(last).to() - share < reach) {
      last++;
    }
    double[] factors = new double[4 * (last - first + 1)];
    boolean mirrorBefore = bulge > 0 && first == 0 && isMirroredAt(parts.get(0).from());
    boolean mirrorAfter =
        bulge > 0 && last == parts.size() - 1 && isMirroredAt(parts.get(last).to());
    boolean summed = first < last || mirrorBefore || mirrorAfter;
    double endless = summed ? 1 - bulge : 1;
    if (endless > 0) {
      integrate(own, share, radius, false, endless, factors, 4 * (own - first));
    }
    for (int i = first; summed && i <= last; i++) {
      integrate(i, share, radius, true, bulge, factors, 4 * (i - first));
      if (mirrorBefore) {
        integrate(i, -share, radius, true, bulge, factors, 4 * (i - first));
      }
      if (mirrorAfter) {
        integrate(i, 2 - share, radius, true, bulge, factors, 4 * (i - first));
      }
    }
    boolean nearMirror =
        mirrorBefore && share < clearOfStart() || mirrorAfter && share > clearOfEnd();
    return new Row(
        own, 4 * first, factors, Silhouette.leverage(supports[own], radius), !nearMirror);
  }

  private boolean isMirroredAt(double share) {
    return target.mirrored() && (share == 0 || share == 1);
  }

  private boolean isJoined(int part) {
    return part >= 0 && part + 1 < parts.size() && parts.get(part).runsInto(parts.get(part + 1));
  }

  /** Adds the fields of one segment's four basis weights at a point. */
  private void integrate(
      int index,
      double share,
      double radius,
      boolean bounded,
      double scale,
      double[] factors,
      int at) {
    WantedRadii part = parts.get(index);
    double support = supports[index];
    double q = 1 - radius * radius / (support * support);
    if (q <= 0) {
      return;
    }
    double supportShare = support / target.length();
    double low = -Math.sqrt(q);
    double high = -low;
    if (bounded) {
      low =
          isJoined(index - 1) || isMirroredAt(part.from())
              ? Math.max(low, (part.from() - share) / supportShare)
              : low;
      high =
          isJoined(index) || isMirroredAt(part.to())
              ? Math.min(high, (part.to() - share) / supportShare)
              : high;
    }
    double half = (high - low) / 2;
    double perSpan = 1 / (part.to() - part.from());
    double size = scale * half * support / target.threshold();
    for (int i = 0; half > 0 && i < NODES.length; i++) {
      double u = low + half * (1 + NODES[i]);
      double kernel = q - u * u;
      addBasis(
          (share + u * supportShare - part.from()) * perSpan,
          size * WEIGHTS[i] * kernel * kernel,
          factors,
          at);
    }
  }

  private static void addBasis(double t, double scale, double[] factors, int at) {
    double rest = 1 - t;
    factors[at] += scale * rest * rest * rest;
    factors[at + 1] += scale * 3 * t * rest * rest;
    factors[at + 2] += scale * 3 * t * t * rest;
    factors[at + 3] += scale * t * t * t;
  }

  private double endlessWeight(int part, int station) {
    return target.threshold()
        / Silhouette.unitField(supports[part], parts.get(part).radii()[station]);
  }

  private double[] straight() {
    double[] result = new double[4 * parts.size()];
    for (int i = 0; i < result.length; i++) {
      double start = endlessWeight(i / 4, 0);
      result[i] =
          start + (endlessWeight(i / 4, WantedRadii.STATIONS.length - 1) - start) * (i % 4) / 3;
    }
    return result;
  }

  private double[] solved() {
    LeastSquares system = new LeastSquares(4 * parts.size());
    for (Row row : rows) {
      system.add(
          row.first, row.factors, 1, row.leverage * row.leverage * (row.binding ? 1 : LENIENCE));
    }
    for (int part = 0; part < parts.size(); part++) {
      for (int station = 0; station < WantedRadii.STATIONS.length; station++) {
        double leverage = Silhouette.leverage(supports[part], parts.get(part).radii()[station]);
        double[] basis = new double[4];
        addBasis(WantedRadii.STATIONS[station], 1 / endlessWeight(part, station), basis, 0);
        system.add(4 * part, basis, 1, CALMING * leverage * leverage);
      }
    }
    for (int round = 1; ; round++) {
      double[] solution = system.solve();
      boolean negative = false;
      for (int i = 0; i < solution.length; i++) {
        if (solution[i] < 0) {
          negative |= solution[i] < -1e-6 * endlessWeight(i / 4, 0);
          system.pin(i);
          solution[i] = 0;
        }
      }
      if (!negative || round == PINNING_ROUNDS) {
        return solution;
      }
    }
  }

  /** How far one segment's surface is from the wanted radius, as a share of that radius. */
  double miss(int part) {
    return misses[part];
  }

  private double[] misses() {
    double[] worst = new double[parts.size()];
    for (int part = 0; part < worst.length; part++) {
      worst[part] = target.nodeBulge() < 1 && isHollow(part) ? 1 : 0;
    }
    for (Row row : rows) {
      double field = 0;
      for (int i = 0; i < row.factors.length; i++) {
        field += row.factors[i] * coefficients[row.first + i];
      }
      worst[row.part] =
          Math.max(
              worst[row.part], Math.abs(field - 1) * row.leverage * (row.binding ? 1 : LENIENCE));
    }
    return worst;
  }

  /**
   * Whether the union's field, which counts a weight's curvature, could fall towards the axis. The
   * wanted radius might then be met from the wrong side.
   */
  private boolean isHollow(int part) {
    Cubic weight = weight(part);
    double supportShare =
        supports[part] / (target.length() * (parts.get(part).to() - parts.get(part).from()));
    for (double station : WantedRadii.STATIONS) {
      Cubic local = weight.between(station, station + supportShare);
      if (-local.k2() > STEEPEST_ARCH * local.k0()) {
        return true;
      }
    }
    return false;
  }

  private Cubic weight(int part) {
    double[] c = Arrays.copyOfRange(coefficients, 4 * part, 4 * part + 4);
    return Cubic.hermite(c[0], c[3], 3 * (c[1] - c[0]), 3 * (c[3] - c[2]));
  }

  StrutForm form() {
    Stretch[] stretches = new Stretch[parts.size()];
    double worst = 0;
    for (int i = 0; i < stretches.length; i++) {
      stretches[i] = new Stretch(parts.get(i).from(), parts.get(i).to(), supports[i], weight(i));
      worst = Math.max(worst, miss(i));
    }
    return new StrutForm(List.of(stretches), target.radius(), worst, scheme);
  }
}
