package org.strutwork.ui.views.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Cubic;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.WeightSegment;
import org.strutwork.model.internal.meta.Values;

/** Between a profile's segments and the pieces of a spline. */
final class Segments {
  private static final int DIGITS = 4;
  private static final double SHARE_STEP = 1e-4;

  private Segments() {}

  /** The segments over x from 0 to 1. It takes values that validation would refuse. */
  static Spline read(List<ProfileSegment> segments) {
    if (segments.isEmpty() || !segments.stream().allMatch(segment -> segment.getShare() > 0)) {
      throw new StrutworkException(
          "A profile needs at least one segment, and each a share above zero.");
    }
    double total = segments.stream().mapToDouble(ProfileSegment::getShare).sum();
    List<Spline.Piece> pieces = new ArrayList<>();
    double x = 0;
    for (ProfileSegment segment : segments) {
      double width = segment.getShare() / total;
      Cubic curve = Profiles.curveOf(segment);
      pieces.add(
          new Spline.Piece(
              new Spline.End(x, curve.at(0), curve.slopeAt(0) / width),
              new Spline.End(x + width, curve.at(1), curve.slopeAt(1) / width),
              segment instanceof WeightSegment weights
                  ? Math.max(weights.getSupport(), Double.MIN_NORMAL)
                  : 0));
      x += width;
    }
    return new Spline(pieces);
  }

  /** Replaces all segments. */
  static void replace(List<ProfileSegment> segments, Spline spline) {
    segments.clear();
    for (Spline.Piece piece : spline.pieces()) {
      ProfileSegment segment;
      if (piece.isWeight()) {
        WeightSegment weights = LatticeFactory.eINSTANCE.createWeightSegment();
        weights.setSupport(piece.support());
        segment = weights;
      } else {
        segment = LatticeFactory.eINSTANCE.createRadiusSegment();
      }
      setValues(segment, piece, Optional.empty());
      segments.add(segment);
    }
    if (segments.size() > 1) {
      setShares(segments, spline);
    }
  }

  /** Changes only what differs between two splines of as many pieces. */
  static void update(List<ProfileSegment> segments, Spline before, Spline after) {
    boolean resized = false;
    for (int i = 0; i < segments.size(); i++) {
      Spline.Piece old = before.pieces().get(i);
      Spline.Piece piece = after.pieces().get(i);
      setValues(segments.get(i), piece, Optional.of(old));
      resized |= old.width() != piece.width();
    }
    if (resized) {
      setShares(segments, after);
    }
  }

  private static void setValues(
      ProfileSegment segment, Spline.Piece piece, Optional<Spline.Piece> old) {
    List<DoubleConsumer> setters;
    if (segment instanceof WeightSegment weights) {
      setters = List.of(weights::setYa, weights::setYb, weights::setTheta1, weights::setTheta2);
    } else {
      RadiusSegment radii = (RadiusSegment) segment;
      setters = List.of(radii::setStart, radii::setEnd, radii::setStartSlope, radii::setEndSlope);
    }
    double[] values = valuesOf(piece);
    for (int i = 0; i < values.length; i++) {
      if (old.isEmpty() || valuesOf(old.get())[i] != values[i]) {
        setters.get(i).accept(Math.abs(values[i]) < 1e-9 ? 0 : Values.rounded(values[i], DIGITS));
      }
    }
  }

  private static double[] valuesOf(Spline.Piece piece) {
    return new double[] {
      piece.start().y(), piece.end().y(), piece.tilt(piece.start()), piece.tilt(piece.end())
    };
  }

  /** The joints are rounded, rather than the shares, so that those add up to 1. */
  private static void setShares(List<ProfileSegment> segments, Spline spline) {
    for (int i = 0; i < segments.size(); i++) {
      Spline.Piece piece = spline.pieces().get(i);
      double steps =
          Math.rint(piece.end().x() / SHARE_STEP) - Math.rint(piece.start().x() / SHARE_STEP);
      segments.get(i).setShare(Values.rounded(Math.max(1, steps) * SHARE_STEP, DIGITS));
    }
  }
}
