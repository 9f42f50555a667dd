package org.strutwork.surfaces.internal.faces;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.shape.MeshBuilder;
import org.strutwork.core.shape.MeshVolume;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.formats.Formats;
import org.strutwork.testing.Project;
import org.strutwork.testing.Shared;

class PartFacesTest {
  private static Shape read(Path file, Transform placement) {
    return Shapes.mesh(
        Formats.onClassPath().readPartFile(file, said -> {}).volumes(), placement, said -> {});
  }

  /** As a file of floats would hold it. */
  private static PartFaces facesOf(Shape shape) {
    MeshBuilder rounded = new MeshBuilder();
    TriangleMesh mesh = shape.surface();
    UnaryOperator<Vec3> toFloats =
        point -> new Vec3((float) point.x(), (float) point.y(), (float) point.z());
    for (int each = 0; each < mesh.triangleCount(); each++) {
      rounded.triangle(
          toFloats.apply(mesh.point(each, 0)),
          toFloats.apply(mesh.point(each, 1)),
          toFloats.apply(mesh.point(each, 2)));
    }
    return PartFaces.of(rounded.build(), List.of());
  }

  private static Map<String, Long> kinds(Shape shape) {
    return facesOf(shape).faces().stream()
        .collect(Collectors.groupingBy(PartFace::kind, Collectors.counting()));
  }

  private static Stream<Transform> placements() {
    return Stream.of(
        Transform.IDENTITY, Transform.placement(new Vec3(100, -40, 7), new Vec3(17, 62, -33)));
  }

  private static void assertHole(
      List<Hole> holes,
      Transform placement,
      double diameter,
      double depth,
      Vec3 position,
      Vec3 direction) {
    Hole hole =
        Collections.min(
            holes,
            Comparator.comparingDouble(
                each -> each.position().distanceTo(placement.apply(position))));
    assertEquals(0, hole.position().distanceTo(placement.apply(position)), 0.005);
    assertEquals(diameter, hole.diameter(), 0.005);
    assertEquals(depth, hole.depth(), 0.005);
    assertEquals(0, hole.direction().cross(placement.direction(direction)).length(), 1e-3);
  }

  @ParameterizedTest
  @MethodSource("placements")
  void primitivesAndFilletsHaveTheirFaces(Transform placement) {
    assertEquals(Map.of("plane", 6L), kinds(Shapes.box(new Vec3(3, 4, 5), placement)));
    assertEquals(Map.of("plane", 2L, "cylinder", 1L), kinds(Shapes.cylinder(3, 5, placement)));
    assertEquals(Map.of("curved", 1L), kinds(Shapes.sphere(3, placement.origin())));
    assertEquals(
        Map.of("plane", 6L, "cylinder", 4L),
        kinds(read(Project.file("examples/parts/exchanger.stl"), placement)));
    assertEquals(
        List.of(), facesOf(read(Project.file("examples/parts/bone.stl"), placement)).holes());
  }

  @ParameterizedTest
  @MethodSource("placements")
  void aCounterboreIsTwoHolesAndAPinIsNone(Transform placement) {
    List<MeshVolume> volumes =
        List.of(
            new MeshVolume(
                Shapes.box(new Vec3(30, 20, 10), Transform.IDENTITY).surface(), 0, false),
            new MeshVolume(
                Shapes.cylinder(2, 15, Transform.translation(new Vec3(24, 10, 1))).surface(),
                0,
                false),
            new MeshVolume(
                Shapes.cylinder(2, 9, Transform.translation(new Vec3(10, 10, 2))).surface(),
                0,
                true),
            new MeshVolume(
                Shapes.cylinder(4, 5, Transform.translation(new Vec3(10, 10, 7))).surface(),
                0,
                true));
    List<Hole> holes = facesOf(Shapes.mesh(volumes, placement, said -> {})).holes();
    assertEquals(List.of(2, 2), holes.stream().map(hole -> hole.faces().size()).toList());
    assertHole(holes, placement, 4, 5, new Vec3(10, 10, 4.5), new Vec3(0, 0, 1));
    assertHole(holes, placement, 8, 3, new Vec3(10, 10, 8.5), new Vec3(0, 0, 1));
  }

  @ParameterizedTest
  @MethodSource("placements")
  void aRealBracketsHolesAreFound(Transform placement) {
    List<Hole> holes =
        facesOf(read(Shared.file("data/meshes/closed/bracket_01.stl"), placement)).holes();
    assertEquals(5, holes.size());
    for (int corner = 0; corner < 4; corner++) {
      assertHole(
          holes,
          placement,
          6,
          10,
          new Vec3(corner % 2 * 63 - 31.5, corner / 2 * 38 - 19, 5),
          new Vec3(0, 0, 1));
    }
    assertHole(holes, placement, 12, 10, new Vec3(0, -13, 36), new Vec3(1, 0, 0));
  }
}
