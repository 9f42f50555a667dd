package org.strutwork.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.Tapering;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.Solids;
import org.strutwork.slicer.internal.FieldSlicer;

/** Small outputs whose geometry is known. */
final class Outputs {
  /** An L with its long arm along x, and a hole of 2 by 2 in its corner. */
  static final float[] L_WITH_HOLE = {
    10, 10, 40, 10, 40, 14, 14, 14, 14, 22, 10, 22, 11, 11, 11, 13, 13, 13, 13, 11
  };

  static final double L_AREA = 30 * 4 + 8 * 4 - 4;
  static final double LAYER_HEIGHT = 0.05;

  private Outputs() {}

  /** Three layers on a grid around the L, of which the middle one is empty. */
  static SliceJob job(Map<String, String> options) {
    return new SliceJob(
        FormatTest.AWKWARD_NAME, 9.5, 9.5, 62, 26, 0.5, LAYER_HEIGHT, 3, 4, options);
  }

  static Layer layer(int index) {
    double top = (index + 1) * LAYER_HEIGHT;
    return index == 1
        ? new Layer(index, top, new float[0], new int[] {0})
        : new Layer(index, top, L_WITH_HOLE.clone(), new int[] {0, 6, 10});
  }

  static Path slices(String format, Map<String, String> options, Path target) {
    SliceWriter writer = FormatTest.FORMATS.byId(SliceWriter.class, format);
    SliceWriter.Encoder encoder = writer.encoder(job(options));
    try (SliceWriter.Output output = writer.open(job(options), target)) {
      IntStream.range(0, 3).forEach(index -> output.append(encoder.encode(layer(index))));
      output.commit();
    }
    return target;
  }

  /** A slanting strut with round ends, of radius 1 and length 7. */
  static Solid strut() {
    return Solids.of(
        Body.of(SegmentSource.of(List.of(Solids.strut(new Vec3(1, 2, 1), new Vec3(3, 5, 7), 1)))));
  }

  /** Meshes the strut into a file, and gives the number of triangles. */
  static long mesh(Path target) {
    MeshWriter writer = FormatTest.FORMATS.forFile(MeshWriter.class, target);
    try (MeshWriter.Output output = writer.open(FormatTest.AWKWARD_NAME, 0.25, target)) {
      new FieldSlicer()
          .mesh(
              strut(),
              0.25,
              new JavaEvaluator(),
              output::encode,
              MeshWriter.Encoded::append,
              Progress.NONE);
      output.commit();
      return output.triangles();
    }
  }

  /** A constant, a tapered and a waisted strut that meet at the origin with the same radius. */
  static Skeleton tripod() {
    Tapering tapering = new Tapering(0.01);
    tapering.add(Vec3.ZERO, new Vec3(10, 0, 0), share -> 1);
    tapering.add(Vec3.ZERO, new Vec3(0, 4, 0), share -> 1 - share * 0.75);
    tapering.add(Vec3.ZERO, new Vec3(0, 0, 8), share -> 1 - 0.5 * Math.sin(Math.PI * share));
    return tapering.build();
  }

  /** The tripod, trimmed to a box. */
  static BeamLattice clippedTripod() {
    TriangleMesh box = Solids.box(-1, -1, -1, 5, 5, 5).surface();
    return new BeamLattice(
        List.of(new BeamLattice.Group(tripod(), Optional.of(box), Optional.empty())),
        List.of(),
        true);
  }
}
