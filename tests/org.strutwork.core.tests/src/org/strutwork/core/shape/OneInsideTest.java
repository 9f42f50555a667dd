package org.strutwork.core.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/**
 * Boxes with whole corners share faces, edges and vertices in every way. Whatever they make, its
 * volume, surface, bounds, distances and outlines are those of the unit cubes that they cover.
 */
class OneInsideTest {
  private static final int SEEDS = Integer.getInteger("strutwork.seeds", 150);

  @Test
  void overlappingBoxesUnite() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Voxels exact = new Voxels();
      List<TriangleMesh> meshes = new ArrayList<>();
      for (int i = 2 + random.nextInt(7); i > 0; i--) {
        Box box = box(random);
        exact.set(box, true);
        meshes.add(Soups.of(box, random));
      }
      assertIs(exact, TriangleMesh.join(meshes), seed, random);
    }
  }

  @Test
  void cubesUniteWhetherTheirWallsAreDoubleOrSingle() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Voxels exact = new Voxels();
      for (int i = 0; i < 14; i++) {
        Vec3 low = new Vec3(random.nextInt(3), random.nextInt(3), random.nextInt(3));
        exact.set(new Box(low, low.plus(new Vec3(1, 1, 1))), true);
      }
      boolean single = random.nextBoolean();
      List<TriangleMesh> meshes = new ArrayList<>();
      for (Box cube : exact.cubes()) {
        for (int face = 0; face < 6; face++) {
          Vec3 below = cube.centre().minus(Vec3.ZERO.with(face / 2, 1));
          if (!(single && face % 2 == 0 && exact.contains(below))) {
            meshes.add(Soups.face(cube, face, random.nextBoolean()));
          }
        }
      }
      assertIs(exact, TriangleMesh.join(meshes), seed, random);
    }
  }

  @Test
  void aNegativeVolumeCutsWhatComesBeforeItInItsObject() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Transform placement = Soups.placement(seed, random);
      Voxels exact = new Voxels();
      List<MeshVolume> volumes = new ArrayList<>();
      for (int object = 1 + random.nextInt(3); object > 0; object--) {
        Voxels own = new Voxels();
        for (int i = 1 + random.nextInt(4); i > 0; i--) {
          Box box = box(random);
          boolean negative = random.nextInt(5) < 2;
          own.set(box, !negative);
          TriangleMesh mesh = Soups.saved(Soups.of(box, random), placement, random);
          volumes.add(new MeshVolume(mesh, object, negative));
        }
        exact.add(own);
      }
      if (exact.cubes().isEmpty()) {
        assertThrows(
            StrutworkException.class, () -> Shapes.mesh(volumes, Transform.IDENTITY, said -> {}));
      } else {
        assertIs(exact, Shapes.mesh(volumes, Transform.IDENTITY, said -> {}), placement, seed);
      }
    }
  }

  @Test
  void roundBodiesThatCrossKeepTheRulesOfVolume() {
    Random random = new Random(5);
    TriangleMesh ball = Shapes.sphere(3, new Vec3(1, 1, 1)).surface();
    for (int i = 0; i < 3; i++) {
      TriangleMesh rod =
          Shapes.cylinder(2, 7, Transform.placement(Vec3.ZERO, Soups.point(random, 90))).surface();
      double united = Shapes.mesh(Soups.join(ball, rod), said -> {}).volume();
      assertEquals(united, cut(ball, rod).volume() + rod.signedVolume(), 1e-6 * united);
      assertEquals(united, cut(rod, ball).volume() + ball.signedVolume(), 1e-6 * united);
    }
  }

  @Test
  void twoRodsThatCrossShareSteinmetzsSolid() {
    TriangleMesh upright =
        Shapes.cylinder(2, 10, Transform.translation(new Vec3(0, 0, -5))).surface();
    TriangleMesh level = upright.transformed(Transform.placement(Vec3.ZERO, new Vec3(90, 0, 0)));
    double shared =
        2 * upright.signedVolume() - Shapes.mesh(Soups.join(upright, level), said -> {}).volume();
    assertEquals(16.0 / 3 * 8, shared, 0.02);
  }

  @Test
  void aPlaneInTheSlitBetweenTouchingBodiesStillCutsMaterial() {
    Random random = new Random(1);
    Shape shape =
        Shapes.mesh(
            Soups.join(
                Soups.of(Soups.box(0, 0, 0, 10, 10, 4.999999), random),
                Soups.of(Soups.box(2, 2, 5.000001, 8, 8, 10), random)),
            said -> {});
    assertEquals(36, area(shape.outline(5), ""), 1e-9);
    assertEquals(-3, shape.distance(new Vec3(5, 5, 5)), 1e-5);
  }

  private static Shape cut(TriangleMesh material, TriangleMesh cutter) {
    return Shapes.mesh(
        List.of(new MeshVolume(material, 0, false), new MeshVolume(cutter, 0, true)),
        Transform.IDENTITY,
        said -> {});
  }

  private static Box box(Random random) {
    int[] ends = new int[6];
    for (int axis = 0; axis < 3; axis++) {
      ends[axis] = random.nextInt(Voxels.SIDE - 2);
      ends[3 + axis] = random.nextInt(ends[axis] + 1, Voxels.SIDE);
    }
    return Soups.box(ends[0], ends[1], ends[2], ends[3], ends[4], ends[5]);
  }

  private static void assertIs(Voxels exact, TriangleMesh mesh, int seed, Random random) {
    Transform placement = Soups.placement(seed, random);
    assertIs(exact, Shapes.mesh(Soups.saved(mesh, placement, random), said -> {}), placement, seed);
  }

  private static void assertIs(Voxels exact, Shape shape, Transform placement, int seed) {
    String name = "seed " + seed;
    List<Box> faces = exact.faces();
    TriangleMesh surface = shape.surface();
    assertEquals(exact.cubes().size(), shape.volume(), 2e-3, name);
    assertEquals(
        faces.size(),
        IntStream.range(0, surface.triangleCount())
            .mapToDouble(triangle -> surface.areaVector(triangle).length())
            .sum(),
        2e-3,
        name);
    Box bounds = exact.cubes().stream().map(placement::apply).reduce(Box.EMPTY, Box::union);
    assertEquals(0, bounds.min().distanceTo(shape.bounds().min()), 1e-4, name);
    assertEquals(0, bounds.max().distanceTo(shape.bounds().max()), 1e-4, name);
    Random random = new Random(seed);
    for (int i = 0; i < 40; i++) {
      Vec3 point = Soups.point(random, Voxels.SIDE);
      // Half the points lie in a plane of buried faces.
      Vec3 own = i % 2 == 0 ? point : point.with(i % 3, Math.floor(point.get(i % 3)));
      double distance =
          faces.stream()
              .mapToDouble(face -> own.max(face.min()).min(face.max()).distanceTo(own))
              .min()
              .orElseThrow();
      double signed = exact.contains(own) ? -distance : distance;
      Vec3 placed = placement.apply(own);
      assertEquals(signed, shape.distance(placed), 1e-4, name);
      assertEquals(signed, shape.section(placed.z()).distance(placed.x(), placed.y()), 1e-4, name);
    }
    for (int i = 0; i < 6; i++) {
      double z = seed % 3 == 0 ? i : random.nextDouble(bounds.min().z(), bounds.max().z());
      double area =
          exact.cubes().stream().mapToDouble(cube -> cubeSection(cube, placement, z)).sum();
      assertEquals(area, area(shape.outline(z), name), 2e-3, name);
    }
  }

  /** By the corner formula for the section of a cube by a plane that is not level with it. */
  private static double cubeSection(Box cube, Transform placement, double z) {
    if (placement.equals(Transform.IDENTITY)) {
      return cube.min().z() <= z && z < cube.max().z() ? 1 : 0;
    }
    double sum = 0;
    for (int corner = 0; corner < 8; corner++) {
      double above = Math.max(0, z - placement.apply(cube.corner(corner)).z());
      sum += (Integer.bitCount(corner) % 2 == 0 ? 1 : -1) * above * above;
    }
    return sum / (2 * placement.x().z() * placement.y().z() * placement.z().z());
  }

  /** Also checks that the loops close to the last bit. */
  private static double area(Shape.Outline outline, String name) {
    double[] edges = outline.edges();
    Map<Vec3, Integer> surplus = new HashMap<>(Map.of(Vec3.ZERO, 0));
    double area = 0;
    for (int at = 0; at < edges.length; at += 4) {
      surplus.merge(new Vec3(edges[at], edges[at + 1], 0), 1, Integer::sum);
      surplus.merge(new Vec3(edges[at + 2], edges[at + 3], 0), -1, Integer::sum);
      area += (edges[at] * edges[at + 3] - edges[at + 1] * edges[at + 2]) / 2;
    }
    assertEquals(Set.of(0), Set.copyOf(surplus.values()), name);
    return area;
  }
}
