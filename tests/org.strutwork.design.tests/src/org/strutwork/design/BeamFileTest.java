package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shapes;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.design.internal.export.SkeletonExport;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.model.FileUnit;
import org.strutwork.testing.Shared;

/** Beam lattices from files, as the designs that {@link NewDesign} makes of them. */
class BeamFileTest {
  private static final Formats FORMATS = Formats.onClassPath();

  @TempDir Path folder;

  private CompiledDesign imported(Path file) {
    DesignCompiler compiler = Designs.compiler();
    Path design = folder.resolve("imported.lattice");
    return compiler.compile(
        NewDesign.ofStruts(file, FileUnit.AUTO).create(design, compiler), design, Progress.NONE);
  }

  private double volumeOf(BeamLattice beams) {
    Path file = folder.resolve("beams.3mf");
    FORMATS.forFile(SkeletonWriter.class, file).write(beams, "beams", file, warning -> {});
    return Designs.measure(imported(file), 0.08).volume();
  }

  /** A post of radius 1 from z = 0 to 6. */
  private static SkeletonBuilder post() {
    SkeletonBuilder post = new SkeletonBuilder(Skeleton.Sizing.RADII);
    post.addStrut(post.nodeAt(0, 0, 0), post.nodeAt(0, 0, 6), 1, 1);
    return post;
  }

  private static Optional<TriangleMesh> slab(double bottom, double top) {
    return Optional.of(
        Shapes.box(new Vec3(4, 4, top - bottom), Transform.translation(new Vec3(-2, -2, bottom)))
            .surface());
  }

  private static BeamLattice clipped(
      Optional<TriangleMesh> inside, Optional<TriangleMesh> outside) {
    return new BeamLattice(
        List.of(new BeamLattice.Group(post().build(), inside, outside)), List.of(), true);
  }

  @Test
  void aClippingMeshKeepsItsInsideOrItsOutside() {
    assertEquals(2 * Math.PI, volumeOf(clipped(slab(1, 3), Optional.empty())), 0.05);
    assertEquals((4 + 4.0 / 3) * Math.PI, volumeOf(clipped(Optional.empty(), slab(1, 3))), 0.1);
  }

  @Test
  void flatEndsMakeACylinder() {
    SkeletonBuilder post = post();
    post.roundEnds(false, false);
    assertEquals(
        6 * Math.PI,
        volumeOf(new BeamLattice(List.of(new BeamLattice.Group(post.build())), List.of(), true)),
        0.2);
  }

  @Test
  void aFilesOwnTrianglesUniteWithItsBeams() {
    BeamLattice beams =
        new BeamLattice(
            List.of(new BeamLattice.Group(post().build())),
            List.of(slab(-2, 0).orElseThrow()),
            true);
    assertEquals(32 + (6 + 2.0 / 3) * Math.PI, volumeOf(beams), 0.3);
  }

  @Test
  void ballsAddTheirMaterialAndTheirLossOnExportIsSaid() {
    SkeletonBuilder post = post();
    post.addBall(0, 2);
    double volume =
        volumeOf(new BeamLattice(List.of(new BeamLattice.Group(post.build())), List.of(), true));
    // The post leaves the ball where the ball is 1 wide, at a height of √3.
    double cap = Math.pow(2 - Math.sqrt(3), 2) * (4 + Math.sqrt(3)) / 3;
    assertEquals((32.0 / 3 - cap + 6 - Math.sqrt(3) + 2.0 / 3) * Math.PI, volume, 0.3);
    List<String> warnings = new ArrayList<>();
    SkeletonExport.beams(imported(folder.resolve("beams.3mf")), 0.01, warnings::add, Progress.NONE);
    assertTrue(warnings.toString().contains("balls"), warnings.toString());
  }

  /** Only 3MF has flat ends. In the others, each joint between two tapers adds a little. */
  @ParameterizedTest
  @ValueSource(strings = {"3mf", "ltcx", "csv"})
  void anExportedSkeletonComesBackWithItsVolume(String extension) {
    CompiledDesign original =
        Designs.compile(
            """
            <design nodeBulge='0'><profile id='p' preset='hourglass' radius='1'/><skeleton radius='0.6'>
            <node id='a' x='0' y='0' z='0'/><node id='b' x='6' y='1' z='0'/><node id='c' x='0' y='2' z='5'/>
            <strut from='a' to='b' profile='p'/><strut from='a' to='c'/></skeleton></design>
            """);
    Path file = folder.resolve("out." + extension);
    Exports.skeleton(
        original,
        FORMATS.forFile(SkeletonWriter.class, file),
        0.001,
        file,
        warning -> {},
        Progress.NONE);
    CompiledDesign back =
        Designs.compile(
            "<design nodeBulge='0'><import file='out." + extension + "'/></design>",
            folder.resolve("back.lattice"));
    assertEquals(
        1, Designs.measure(back, 0.1).volume() / Designs.measure(original, 0.1).volume(), 0.02);
    assertEquals(
        1,
        Designs.struts(back).stream()
            .filter(strut -> strut.end().z() + strut.start().z() > 0)
            .count(),
        "The straight strut stays one beam");
  }

  @ParameterizedTest
  @CsvSource({
    "3mf/beam/pyramid.3mf,391",
    "3mf/beam/Box_Simple.3mf,12",
    "3mf/beam/Box_Attributes_Positive.3mf,1",
    "3mf/beam/BeamSet_Unique.3mf,3",
    "ltcx/SampleCube_out.ltcx,12",
    "graphs/obj_wireframe.obj,12"
  })
  void aPublicFileMakesADesignWithAllItsStruts(String name, int struts) {
    assertEquals(struts, Designs.struts(imported(Shared.file("data/" + name))).size());
  }
}
