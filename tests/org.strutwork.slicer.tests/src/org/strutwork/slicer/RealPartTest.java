package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.formats.Formats;
import org.strutwork.testing.Shared;

/** A skin thicker than a real part gives the part's own volume, as its source states it. */
class RealPartTest {
  @ParameterizedTest
  @CsvSource({
    "closed/femur.stl, 673428.4",
    "closed/bracket_01.stl, 61947.7",
    "closed/spur_gear_01.stl, 12490.56",
    "closed/CutedBone.stl, 9.080302",
    "closed/fandisk.obj, 0.6793533",
    "closed/tube.obj, 8.618539",
    "closed/counterX.3MF, 885303",
    "closed/prusa-multiple_box_instances.3mf, 4999.996",
    "closed/meshmixer-resized_box_mm.3mf, 999.9992",
    "imperfect/plate_holes.STL, 767362.1",
    "imperfect/angle_block.STL, 1.145523",
    "imperfect/featuretype.STL, 11.62773",
    "imperfect/featuretype.3MF, 190680.4",
    "imperfect/negative_indices.obj, 8"
  })
  void aThickSkinFillsThePart(String name, double volume) {
    Shape part = read(name, new ArrayList<>());
    assertEquals(1, part.volume() / volume, 1e-5);
    double sliced = slicedVolume(part);
    assertEquals(1, sliced / volume, 0.01);
  }

  @Test
  void twoBlocksWithFlippedTrianglesAreBothSolid() {
    List<String> warnings = new ArrayList<>();
    Shape part = read("imperfect/multibody.stl", warnings);
    assertTrue(String.join(" ", warnings).contains("faced the wrong way"), warnings::toString);
    // Both are convex, so each volume is a sum of unsigned tetrahedra about its centroid.
    assertEquals(1, slicedVolume(part) / (0.00147143 + 0.00595179), 0.01);
  }

  /** Its lid and body are open, and so are the ends of the spout and the handle. */
  @Test
  void aTeapotOfFourOpenShellsIsOneBody() {
    List<String> warnings = new ArrayList<>();
    Shape part = read("imperfect/teapot.stl", warnings);
    assertTrue(String.join(" ", warnings).contains("open shells"), warnings::toString);
    // Where the generalised winding number of the file's triangles is over a half, at 24,000
    // points.
    assertEquals(1, part.volume() / 23124, 0.005);
    assertEquals(1, slicedVolume(part) / part.volume(), 0.002);
  }

  private static Shape read(String name, List<String> warnings) {
    return Formats.onClassPath()
        .readPartFile(Shared.file("data/meshes/" + name), warnings::add)
        .shape(warnings::add);
  }

  private static double slicedVolume(Shape part) {
    Vec3 size = part.bounds().size();
    SliceSettings settings =
        new SliceSettings(size.z() / 150, Math.sqrt(size.x() * size.y()) / 250);
    Solid solid = Solids.of(Solids.skinned(List.of(), part, size.length(), 0));
    return settings.layerHeight()
        * Layers.of(solid, settings, new JavaEvaluator()).stream().mapToDouble(Layer::area).sum();
  }
}
