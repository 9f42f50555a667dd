package org.strutwork.design.internal.validation;

import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.slicer.SliceSettings;

/**
 * Refuses, before it is begun, a job that would run for days. The work is counted in samples near
 * material, since empty space costs nothing.
 */
public enum Workload {
  /** A cubic metre of a billion struts takes up to half of this at 0.1 mm. */
  OUTPUT(5e12),
  /** Measuring and checking cannot be split into shards, and someone waits for them. */
  INSPECTION(2e11);

  private static final double MILLION = 1e6;
  private static final double BILLION = 1e9;

  private final double mostSamples;

  Workload(double mostSamples) {
    this.mostSamples = mostSamples;
  }

  /** Refuses slices that would be too much for each of some number of shards. */
  public void requireSlices(Solid solid, SliceSettings settings, int shards) {
    double pixel = settings.pixelSize();
    require(
        sampledVolume(solid) / (pixel * pixel * settings.layerHeight()) / shards,
        "A pixel size of "
            + Values.brief(pixel)
            + " mm with layers of "
            + Values.brief(settings.layerHeight())
            + " mm",
        this == OUTPUT
            ? "Use larger pixels, thicker layers or more shards"
            : "Use larger pixels or thicker layers");
  }

  /** Refuses a mesh that would be too much. */
  public void requireMesh(Solid solid, double voxelSize) {
    double volume = sampledVolume(solid);
    require(
        volume / (voxelSize * voxelSize * voxelSize),
        "A voxel size of " + Values.brief(voxelSize) + " mm",
        "Use at least " + Numbers.rounded(1.06 * Math.cbrt(volume / mostSamples), 2) + " mm");
  }

  private void require(double samples, String settings, String remedy) {
    if (samples > mostSamples) {
      throw new StrutworkException(
          settings
              + " needs about "
              + roughly(samples)
              + " samples; the limit is "
              + roughly(mostSamples)
              + " in one run. "
              + remedy
              + ", or check the design's unit.");
    }
  }

  /** A great number in words, such as "8,000 billion". */
  static String roughly(double count) {
    double unit = count < BILLION ? MILLION : BILLION;
    double units = Values.rounded(count / unit, 2);
    return (units < 1000 || units > BILLION * BILLION
            ? Numbers.rounded(units, 2)
            : Numbers.count((long) units))
        + (unit == MILLION ? " million" : " billion");
  }

  /** The volume that is sampled. Where the fields of struts overlap, each counts. */
  private static double sampledVolume(Solid solid) {
    double volume = 0;
    for (Body body : solid.bodies()) {
      Box reach = body.reach();
      double filled = body.skin() > 0 ? body.part().map(Shape::volume).orElse(0.0) : 0;
      for (Shape region : body.solid()) {
        // A wall or a sheet is slow to measure, and at most fills its part.
        double room = body.part().map(Shape::volume).orElse(reach.volume());
        filled =
            region instanceof FieldShape
                ? Math.max(filled, Math.min(room, region.bounds().volume()))
                : filled + Math.min(region.volume(), reach.volume());
      }
      double struts = 0;
      for (SegmentSource source : body.struts()) {
        struts += fieldVolume(source, reach.intersection(source.reach()));
      }
      volume += Math.max(filled, struts);
    }
    return volume;
  }

  /** Takes the struts to be as long as they would be apart, if they were spread over a box. */
  private static double fieldVolume(SegmentSource struts, Box box) {
    double count = Math.max(1, struts.estimatedCount());
    double support = struts.typicalSupport();
    double length = Math.cbrt(box.volume() / count);
    return count * Math.min(box.volume(), Math.PI * support * support * (length + 4 * support / 3));
  }
}
