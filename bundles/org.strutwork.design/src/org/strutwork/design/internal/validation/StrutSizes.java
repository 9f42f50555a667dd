package org.strutwork.design.internal.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.ExactField;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Profile;
import org.strutwork.design.Finding.Code;
import org.strutwork.model.Design;
import org.strutwork.model.Slicing;

/** Judges whether a strut has material, and enough of it to show in slices and meshes. */
public final class StrutSizes {
  private static final double[] PLACES = {0.5, 0.3, 0.7, 0.1, 0.9, 0.2, 0.8, 0.4, 0.6, 0, 1};
  private static final double SLACK = 1 - 1e-9;
  private static final int BISECTIONS = 10;

  /** What can be wrong with a strut's size, in words that follow "it has". */
  enum Fault {
    NONE(Code.EMPTY, ""),
    NEGATIVE(
        Code.NEGATIVE_CURVE,
        "a weight curve that dips below zero. Raise ya and yb, or flatten the tangents."),
    ABSENT(
        Code.BELOW_THRESHOLD,
        "a field that never reaches the threshold, and so no material. Raise the weights or the"
            + " support radius, or lower the threshold."),
    THIN(
        Code.TOO_THIN,
        "a diameter under two pixels: too thin for the pixel size, so slices may show gaps. Use"
            + " smaller pixels or thicker struts."),
    SKIPPED(
        Code.TOO_THIN,
        "a diameter under the layer height, so what lies level may fall between two layers. Use"
            + " thinner layers or thicker struts."),
    COARSE(
        Code.COARSE_MESH,
        "a diameter under two voxels, so they may break up or be lost in a mesh.");

    final Code code;
    final String text;

    Fault(Code code, String text) {
      this.code = code;
      this.text = text;
    }
  }

  private final double threshold;
  private final double nodeBulge;
  private final double leastRadius;
  private final Resolution resolution;

  /** The least radius that the slices show. A mesh may need more. */
  private final double slicedRadius;

  private final Fault thin;

  StrutSizes(Design design) {
    threshold = design.getThreshold();
    nodeBulge = design.getNodeBulge();
    Slicing slicing = design.getSlicing();
    resolution = Resolution.of(slicing);
    slicedRadius = layersDecide(slicing) ? slicing.getLayerHeight() / 2 : slicing.getPixelSize();
    leastRadius = Math.max(slicedRadius, resolution.voxel());
    thin = layersDecide(slicing) ? Fault.SKIPPED : Fault.THIN;
  }

  /** Whether the layers, and not the pixels, set the thinnest strut that shows. */
  public static boolean layersDecide(Slicing slicing) {
    return slicing.getLayerHeight() > 2 * slicing.getPixelSize();
  }

  Fault ofRadius(double radius) {
    if (radius == 0) {
      return Fault.ABSENT;
    }
    return radius < slicedRadius * SLACK
        ? thin
        : radius < leastRadius * SLACK ? Fault.COARSE : Fault.NONE;
  }

  /** Warns of struts with this radius, if there is cause. */
  void report(EObject element, String subject, double radius, Findings findings) {
    Fault fault = ofRadius(radius);
    if (fault != Fault.NONE) {
      findings.warn(fault.code, element, null, subject + text(fault, radius));
    }
  }

  /** The words for a fault, with the voxel size that would mend it. */
  String text(Fault fault, double radius) {
    boolean ownVoxels = fault == thin && resolution.voxel() != resolution.pixel();
    return fault == Fault.COARSE || ownVoxels && radius < resolution.voxel()
        ? fault.text
            + " A radius of "
            + Numbers.rounded(radius, 2)
            + " mm needs "
            + Resolution.Step.VOXEL.atMost(radius)
            + "."
        : fault.text;
  }

  /**
   * The radius by which a strut is judged; it need not be exact where it is ample. A radius curve
   * must be thick enough everywhere. A weight curve may pinch off, as long as it shows somewhere.
   */
  double radiusOf(Beam beam) {
    double least = Double.POSITIVE_INFINITY;
    for (Profile.Piece piece : beam.profile().pieces()) {
      if (piece instanceof Profile.Radii) {
        least = Math.min(least, piece.curve().minimum());
      }
    }
    if (Double.isFinite(least)) {
      return least;
    }
    List<Segment> segments =
        beam.profile()
            .on(Vec3.ZERO, new Vec3(beam.length(), 0, 0), threshold, nodeBulge)
            .segments();
    if (reaches(segments, beam, leastRadius)) {
      return leastRadius;
    }
    if (!reaches(segments, beam, 0)) {
      return 0;
    }
    double radius = leastRadius / 2;
    for (int round = 2; round <= BISECTIONS; round++) {
      radius += Math.scalb(reaches(segments, beam, radius) ? leastRadius : -leastRadius, -round);
    }
    return radius;
  }

  /**
   * A quick proof that a strut of one weight curve has no fault, from a bound on its field at its
   * middle. It holds at any node bulge.
   */
  boolean isSurelySound(double length, double support, double leastWeight) {
    double q = Math.max(0, 1 - leastRadius * leastRadius / (support * support));
    return length >= 2 * support
        && 16.0 / 15 * support * q * q * Math.sqrt(q) * leastWeight >= threshold;
  }

  /** Whether a strut has material at this distance from its axis, anywhere along it. */
  private boolean reaches(List<Segment> segments, Beam beam, double distance) {
    for (double share : PLACES) {
      if (ExactField.at(segments, nodeBulge, new Vec3(share * beam.length(), distance, 0))
          >= threshold) {
        return true;
      }
    }
    return false;
  }
}
