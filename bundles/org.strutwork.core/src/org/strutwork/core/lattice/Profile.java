package org.strutwork.core.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.sizing.Sizing;
import org.strutwork.core.internal.support.MonotoneSlope;
import org.strutwork.core.internal.support.Require;

/** How thick a strut is along its length, whatever that length is. */
public final class Profile {
  /** One stretch of a profile. Its share of the length counts against the sum of all shares. */
  public sealed interface Piece permits Radii, Weights {
    double share();

    /** The radius or the weight, from the piece's start at 0 to its end at 1. */
    Cubic curve();
  }

  /**
   * A radius curve in millimetres, for which the weights are solved. A slope is the change of
   * radius that it would give over the whole piece.
   */
  public record Radii(double share, double start, double end, double startSlope, double endSlope)
      implements Piece {
    public Radii {
      Require.positive("share", share);
      Require.positive("radius", start);
      Require.positive("radius", end);
      Require.finite("slope", startSlope + endSlope);
      if (!(Cubic.hermite(start, end, startSlope, endSlope).minimum() > 0)) {
        throw new StrutworkException(
            "The radius curve dips to zero. Make its slopes gentler or its radii larger.");
      }
    }

    @Override
    public Cubic curve() {
      return Cubic.hermite(start, end, startSlope, endSlope);
    }
  }

  /** A weight curve and its support radius, with the tangent angles in degrees. */
  public record Weights(
      double share, double support, double ya, double yb, double theta1, double theta2)
      implements Piece {
    public Weights {
      Require.positive("share", share);
      Require.positive("support radius", support);
      Require.finite("weight", ya + yb);
      if (!(Math.abs(theta1) < 90 && Math.abs(theta2) < 90)) {
        throw new StrutworkException("A tangent angle must lie between -90 and 90 degrees.");
      }
    }

    @Override
    public Cubic curve() {
      return Cubic.weights(ya, yb, theta1, theta2);
    }
  }

  private final List<Piece> pieces;
  private final boolean symmetric;

  /** Found when it is first needed, and 0 until then. */
  private int hash;

  /**
   * Pieces that run from a strut's start to its end or, if symmetric, from either end to the
   * middle.
   */
  public Profile(List<? extends Piece> pieces, boolean symmetric) {
    if (pieces.isEmpty()) {
      throw new StrutworkException("A profile needs at least one segment.");
    }
    this.pieces = List.copyOf(pieces);
    this.symmetric = symmetric;
  }

  /** A directed profile. */
  public static Profile of(Piece... pieces) {
    return new Profile(List.of(pieces), false);
  }

  public static Profile constant(double radius) {
    return taper(radius, radius);
  }

  public static Profile taper(double start, double end) {
    return of(new Radii(1, start, end, end - start, end - start));
  }

  /** A parabola from the radius at both ends to a thinner waist. */
  public static Profile hourglass(double ends, double waist) {
    return new Profile(List.of(new Radii(1, ends, waist, 2 * (waist - ends), 0)), true);
  }

  /** A parabola from the radius at both ends to a thicker belly. */
  public static Profile barrel(double ends, double belly) {
    return hourglass(ends, belly);
  }

  /** Some beads, with necks between them and at both ends. */
  public static Profile beaded(double neck, double bead, int count) {
    List<Piece> half = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      half.add(i % 2 == 0 ? new Radii(1, neck, bead, 0, 0) : new Radii(1, bead, neck, 0, 0));
    }
    return new Profile(half, true);
  }

  /** A smooth curve through radii at even steps, which never overshoots them. */
  public static Profile through(double... radii) {
    if (radii.length == 1) {
      return constant(radii[0]);
    }
    double[] steps = new double[radii.length];
    Arrays.setAll(steps, i -> i);
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i + 1 < radii.length; i++) {
      pieces.add(
          new Radii(
              1,
              radii[i],
              radii[i + 1],
              MonotoneSlope.at(steps, radii, i),
              MonotoneSlope.at(steps, radii, i + 1)));
    }
    return new Profile(pieces, false);
  }

  public List<Piece> pieces() {
    return pieces;
  }

  public boolean symmetric() {
    return symmetric;
  }

  /** The strut that this profile makes between two points. */
  public Strut on(Vec3 start, Vec3 end, double threshold, double nodeBulge) {
    return new Sizing(threshold, nodeBulge).strut(new Member(start, end, this));
  }

  /**
   * By how much, as a share of the radius, a strut of this length misses its radius curves. It is
   * under 0.01 unless a curve turns too sharply for the field to follow.
   */
  public double deviation(double length, double threshold, double nodeBulge) {
    return new Sizing(threshold, nodeBulge)
        .deviation(new Member(Vec3.ZERO, new Vec3(length, 0, 0), this));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof Profile profile
            && symmetric == profile.symmetric
            && pieces.equals(profile.pieces);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int sum = 0;
      for (Piece piece : pieces) {
        sum = 31 * sum + Double.hashCode(piece.curve().at(0.4));
      }
      hash = sum;
    }
    return hash;
  }
}
