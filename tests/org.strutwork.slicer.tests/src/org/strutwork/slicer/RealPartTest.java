package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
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

  @Test
  void aTeapotWithOpenRimsIsRefusedInWords() {
    // Inside assertThrows, a skip would count as the wrong exception.
    Shared.file("data/meshes/imperfect/teapot.stl");
    String message =
        assertThrows(
                StrutworkException.class, () -> read("imperfect/teapot.stl", new ArrayList<>()))
            .getMessage();
    assertTrue(message.contains("too open") && message.contains("64 edges"), message);
  }

  private static Shape read(String name, List<String> warnings) {
    return Shapes.mesh(
        Formats.onClassPath()
            .readPart(Shared.file("data/meshes/" + name), warnings::add)
            .material(),
        warnings::add);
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
