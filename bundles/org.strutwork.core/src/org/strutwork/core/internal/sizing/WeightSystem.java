package org.strutwork.core.internal.sizing;

import java.util.Arrays;
import java.util.List;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.internal.support.LeastSquares;

/**
 * The weights of given segments that put the field at the threshold on a radius curve.
 *
 * <p>The field is linear in each segment's four Bernstein coefficients, so this is a least-squares
 * problem, with a row for each reading. Coefficients that are not negative keep the weights so. The
 * first and last segment are taken to go on, as the next strut does, and so are those on either
 * side of a step in the radius, which no sum can follow.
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
   */
  private record Row(int first, double[] factors, double leverage) {}

  private final RadiusTarget target;
  private final List<Readings> parts;
  private final Scheme scheme;
  private final double[] supports;
  private final Row[] rows;
  private final double[] coefficients;

  WeightSystem(RadiusTarget target, List<Readings> parts, Scheme scheme) {
    this.target = target;
    this.parts = parts;
    this.scheme = scheme;
    supports = new double[parts.size()];
    double thickest = Readings.thickest(parts);
    double widest = 0;
    for (int i = 0; i < supports.length; i++) {
      supports[i] = target.supportOf(parts.get(i), scheme, thickest);
      widest = Math.max(widest, supports[i]);
    }
    rows = new Row[parts.size() * Readings.STATIONS.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = row(i / Readings.STATIONS.length, i % Readings.STATIONS.length, widest);
    }
    coefficients = scheme == Scheme.STRAIGHT ? straight() : solved();
  }

  private Row row(int own, int station, double widest) {
    Readings part = parts.get(own);
    double share = part.from() + (part.to() - part.from()) * Readings.STATIONS[station];
    double radius = part.radii()[station];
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
    double endless = first == last ? 1 : 1 - bulge;
    if (endless > 0) {
      integrate(own, share, radius, false, endless, factors, 4 * (own - first));
    }
    for (int i = first; first < last && i <= last; i++) {
      integrate(i, share, radius, true, bulge, factors, 4 * (i - first));
    }
    return new Row(4 * first, factors, (supports[own] * supports[own] / (radius * radius) - 1) / 5);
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
    Readings part = parts.get(index);
    double support = supports[index];
    double q = 1 - radius * radius / (support * support);
    if (q <= 0) {
      return;
    }
    double supportShare = support / target.length();
    double low = -Math.sqrt(q);
    double high = -low;
    if (bounded) {
      low = isJoined(index - 1) ? Math.max(low, (part.from() - share) / supportShare) : low;
      high = isJoined(index) ? Math.min(high, (part.to() - share) / supportShare) : high;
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
          start + (endlessWeight(i / 4, Readings.STATIONS.length - 1) - start) * (i % 4) / 3;
    }
    return result;
  }

  private double[] solved() {
    LeastSquares system = new LeastSquares(4 * parts.size());
    for (int i = 0; i < rows.length; i++) {
      int part = i / Readings.STATIONS.length;
      int station = i % Readings.STATIONS.length;
      double weight = rows[i].leverage * rows[i].leverage;
      system.add(rows[i].first, rows[i].factors, 1, weight);
      double[] basis = new double[4];
      addBasis(Readings.STATIONS[station], 1 / endlessWeight(part, station), basis, 0);
      system.add(4 * part, basis, 1, CALMING * weight);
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
    double worst = target.nodeBulge() < 1 && isHollow(part) ? 1 : 0;
    for (int station = 0; station < Readings.STATIONS.length; station++) {
      Row row = rows[part * Readings.STATIONS.length + station];
      double field = 0;
      for (int i = 0; i < row.factors.length; i++) {
        field += row.factors[i] * coefficients[row.first + i];
      }
      worst = Math.max(worst, Math.abs(field - 1) * row.leverage);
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
    for (double station : Readings.STATIONS) {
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

  Form form() {
    Stretch[] stretches = new Stretch[parts.size()];
    double worst = 0;
    for (int i = 0; i < stretches.length; i++) {
      stretches[i] = new Stretch(parts.get(i).from(), parts.get(i).to(), supports[i], weight(i));
      worst = Math.max(worst, miss(i));
    }
    return new Form(List.of(stretches), target.radius(), worst, scheme);
  }
}
