package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;

/**
 * The voxel sizes that a design's struts and walls call for.
 *
 * @param bulk resolves all but the thinnest tenth of the material
 * @param finest resolves all of it
 */
record Fineness(double bulk, double finest) {
  /** The voxels across a strut, and across a wall, which they fit better. */
  static final double ACROSS_STRUT = 3;

  private static final double ACROSS_WALL = 2;

  private static final double THINNEST_SHARE = 0.1;

  /** Of a larger lattice only so many are looked at. */
  private static final double STRUTS = 20_000;

  private static final int WINDOWS = 4;

  private record Feature(double voxel, double volume) {}

  static Fineness of(CompiledDesign compiled, Progress progress) {
    List<Feature> features = new ArrayList<>();
    compiled.lattices().forEach(lattice -> addStruts(lattice, features, progress));
    addWalls(compiled.solid(), features);
    double whole = compiled.solid().reach().diagonal() / 10;
    features.removeIf(feature -> !(feature.voxel > 0));
    features.sort(Comparator.comparingDouble(Feature::voxel));
    double left = THINNEST_SHARE * features.stream().mapToDouble(Feature::volume).sum();
    for (Feature feature : features) {
      left -= feature.volume;
      if (left <= 0) {
        return new Fineness(Math.min(whole, feature.voxel), Math.min(whole, features.get(0).voxel));
      }
    }
    return new Fineness(whole, whole);
  }

  private static void addStruts(
      CompiledLattice lattice, List<Feature> features, Progress progress) {
    double each = Math.max(1, lattice.struts().estimatedCount() / STRUTS);
    Consumer<org.strutwork.core.lattice.Strut> sink =
        strut -> {
          // An end may be thinner, but the joint there makes up for it.
          double radius =
              Math.min(strut.radiusAt(0.5), Math.min(strut.radiusAt(0.1), strut.radiusAt(0.9)));
          features.add(
              new Feature(
                  2 * radius / ACROSS_STRUT,
                  each * Math.PI * Math.pow(strut.radiusAt(0.5), 2) * strut.length()));
        };
    if (each == 1) {
      lattice.struts().forEachStrut(sink, progress.silent());
      return;
    }
    Box reach = lattice.part().map(Shape::bounds).orElse(lattice.source().reach());
    Vec3 pitch = reach.size().times(1.0 / WINDOWS);
    Vec3 half = pitch.times(0.5 / Math.cbrt(each));
    for (int window = 0; window < WINDOWS * WINDOWS * WINDOWS; window++) {
      progress.checkCancelled();
      Vec3 centre = new VoxelBox(reach, WINDOWS, WINDOWS, WINDOWS).centre(window);
      lattice.struts().collect(new Box(centre.minus(half), centre.plus(half)), sink);
    }
  }

  private static double areaOf(Shape shape) {
    TriangleMesh surface = shape.surface();
    return IntStream.range(0, surface.triangleCount())
        .mapToDouble(triangle -> surface.areaVector(triangle).length())
        .sum();
  }

  /** The voxel size that resolves the thinnest of a solid's walls; infinite if it has none. */
  static double ofWalls(Solid solid) {
    List<Feature> features = new ArrayList<>();
    addWalls(solid, features);
    return features.stream()
        .mapToDouble(Feature::voxel)
        .filter(voxel -> voxel > 0)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void addWalls(Solid solid, List<Feature> features) {
    for (Body body : solid.bodies()) {
      if (BodyRule.of(body).hasSkin()) {
        Shape part = body.part().orElseThrow();
        double area = areaOf(part);
        features.add(
            new Feature(
                Math.min(body.skin(), 2 * part.volume() / area) / ACROSS_WALL,
                Math.min(part.volume(), area * body.skin())));
      }
      for (Shape region : body.solid()) {
        // A field's volume takes long to find, and is mostly a fair share of its part's.
        features.add(
            region instanceof FieldShape field
                ? new Feature(field.detail() / ACROSS_WALL, body.reach().volume() * THINNEST_SHARE)
                : new Feature(
                    2 * region.volume() / areaOf(region) / ACROSS_WALL,
                    Math.min(region.volume(), body.reach().volume())));
      }
    }
  }
}
