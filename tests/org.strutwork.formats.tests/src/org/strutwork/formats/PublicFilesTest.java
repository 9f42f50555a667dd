package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.ScalarSamples;
import org.strutwork.testing.Shared;

/** Files from other programs, against the figures that come with them. */
class PublicFilesTest extends FormatTest {
  @Test
  void everyMeshHasItsTrianglesBoundsAndVolume() throws IOException {
    int checked = 0;
    for (String line : Files.readAllLines(data("SOURCES.tsv"))) {
      String[] cells = line.split("\t");
      if (cells[5].matches("[1-9]\\d*")) {
        TriangleMesh mesh = part(data(cells[0])).material();
        assertEquals(Integer.parseInt(cells[5]), mesh.triangleCount(), cells[0]);
        assertBox(cells[6], mesh.bounds(), 1e-5 * mesh.bounds().max().length());
        // The volume of an open mesh depends on the point that it is taken about.
        assertEquals(1, volumeAboutOrigin(mesh) / Double.parseDouble(cells[7]), 1e-5, cells[0]);
        checked++;
      }
    }
    assertTrue(checked >= 24);
  }

  @ParameterizedTest
  @CsvSource({
    "3mf/beam/pyramid.3mf, 391, 0 0 0 144.721 152.169 100",
    "3mf/beam/variable_voronoi.3mf, 1291, -50 -50 0 50 50 100",
    "3mf/beam/variable_voronoi_legacy_clipping.3mf, 1291, -50 -50 0 50 50 100",
    "3mf/beam/Box_Simple.3mf, 12,",
    "3mf/beam/Box_Attributes_Positive.3mf, 1,",
    "3mf/beam/BeamSet_Unique.3mf, 3,",
    "ltcx/SampleCube.ltcx, 12, -1 -1 -1 1 1 1",
    "ltcx/SampleCube_SRF.ltcx, 12, -1 -1 -1 1 1 1",
    "ltcx/SampleCube_out.ltcx, 12, -1 -1 -1 1 1 1",
    "ltcx/SampleCube_SRF_out.ltcx, 12, -1 -1 -1 1 1 1",
    "graphs/obj_wireframe.obj, 12,",
    "graphs/test_cube.lattice, 13,"
  })
  void skeletonsHaveTheirStruts(String name, int struts, String bounds) {
    BeamLattice lattice = lattice(data(name));
    assertEquals(struts, lattice.strutCount());
    if (bounds != null) {
      assertBox(bounds, lattice.skeleton().bounds(), 1e-3);
    }
    assertEquals(
        name.matches(".*(voronoi|Simple).*"), lattice.groups().get(0).keepInside().isPresent());
  }

  /** Layers are counted without an empty first one. */
  @ParameterizedTest
  @CsvSource({
    "cli/frustrum_ASCII.cli, 100, 10, 100, 3181, 0 0 19.92 19.718",
    "cli/Box_support_solid_ascii_with_params.cli, 1011, 30.33, 0, , -69.945 -95.957 -49.945"
        + " -68.654",
    "cli/s_Cylinder_ex.cli, 8, 1.05, 232, , -4.94 -15.94 4.94 -6.06",
    "cli/s_MiniCooper_ex.cli, 27, 3.9, 1593, 0, 47 25.1 63.66 41.75",
    "cli/Lanze_bottomdown_20mm_onlyblocksupport_p_s.cli, 82, 3.24, 0, , 34.01 5.96 36.98 8.93",
    "cli/magics_modelsection_001_s1_kv.cli, 199, 11.25, 0, 1313,",
    "cli/gyroplane.cli, 94, 9.4, 96, , 0 0.01 9.44 9.43",
    "cli/gyroplane_binary.cli, 94, 9.4, 96, , 0 0.01 9.44 9.43",
    "cli/gyroplane_hatches.cli, 6, 0.6, 6, 18,",
    "cli/simple.cli, 2, 0.02, 2, 0, 0 0 10 12",
    "3mf/slice/box_sliced.3mf, 379, 45.287, , 0,",
    "3mf/slice/torus_sliced.3mf, 50, 18.967, , 0,",
    "3mf/slice/sphere_sliced.3mf, 253, 35.207, , 0,",
    "3mf/slice/MultiSliceStack_NoFile.3mf, 10, 0.9, 20, 0,",
    "3mf/slice/MultiSliceStack_TwoFiles.3mf, 10, 0.9, 20, 0,"
  })
  void slicesHaveTheirLayers(
      String name, int layers, double top, Integer contours, Integer lines, String outline) {
    try (SliceFile file = slices(data(name))) {
      assertEquals(layers, file.layerCount());
      assertEquals(top, file.top(layers - 1), 1e-4);
      if (contours != null) {
        assertEquals(
            contours, IntStream.range(0, layers).map(i -> file.layer(i).contourCount()).sum());
      }
      if (lines != null) {
        assertEquals(lines, IntStream.range(0, layers).map(i -> file.lines(i).length / 4).sum());
      }
      if (outline != null) {
        Transform flat = new Transform(new Vec3(1, 0, 0), new Vec3(0, 1, 0), Vec3.ZERO, Vec3.ZERO);
        assertBox(outline.replaceAll("(\\S+ \\S+)", "$1 0"), flat.apply(file.bounds()), 0.011);
      }
    }
  }

  @Test
  void aSlicedSphereHasASpheresVolume() {
    try (SliceFile file = slices(data("3mf/slice/sphere_sliced.3mf"))) {
      assertEquals(1, file.volume() / (Math.PI / 6 * Math.pow(20.207, 3)), 0.02);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "MUSTFAIL_Chapter2.1.1a_PartsRelationships_NonExist3DModelPart, No relationship names a 3D"
        + " model",
    "MUSTFAIL_Chapter3.4.3.1a_NotMatchingObjectIdInBuildItem, There is no object",
    "MUSTFAIL_Chapter3.4b_MissingBuildElement, no <build> element",
    "MUSTFAIL_Chapter4a_InvalidObjectType, invalidtype",
    "Slice_MustFail_TooRefsTooDeep, refers to another",
    "PS_505_02_non_planar_transform, tilts a sliced object"
  })
  void invalidPackagesAreRefusedWithTheirCause(String name, String cause) {
    Path file = data("3mf/must-fail/" + name + ".3mf");
    assertRefused(() -> slices(file), cause);
    assertThrows(StrutworkException.class, () -> lattice(file));
    if (name.startsWith("PS")) {
      part(file);
      assertWarned(cause);
    } else {
      assertThrows(StrutworkException.class, () -> part(file));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "fe/Jan_Lukas_static_structural.vtk",
        "fe/Jan_Lukas_static_structural.vtu",
        "generated/stress_appended_base64_zlib.vtu",
        "generated/stress_appended_raw_uint64.vtu",
        "generated/stress_inline_base64.vtu",
        "generated/stress_legacy51_binary.vtk",
        "generated/stress_legacy51_ascii.vtk"
      })
  void resultsHaveTheirStresses(String name) {
    for (String component : List.of("", "mises", "6")) {
      ScalarSamples stress = scalars(data(name)).select("S", component).scaled(1000);
      assertEquals(321, stress.count());
      assertEquals(555787, stress.minimum(), 10);
      assertEquals(1066262, stress.maximum(), 10);
      assertBox("0 0 0 10 10 100", stress.bounds(), 1e-4);
    }
  }

  @Test
  void aResampledResultFillsItsGrid() {
    ScalarSamples stress = scalars(data("generated/stress_resampled.vti")).select("von mises", "");
    assertEquals(12 * 10 * 8, stress.count());
    assertEquals(574291.9375, stress.minimum());
    assertEquals(1000506.625, stress.maximum());
    assertBox("0 0 0 0.01 0.01 0.1", stress.bounds(), 1e-6);
  }

  private static Path data(String name) {
    return Shared.file("data/" + name);
  }

  private static double volumeAboutOrigin(TriangleMesh mesh) {
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(i -> mesh.point(i, 0).dot(mesh.areaVector(i)) / 3)
        .sum();
  }
}
