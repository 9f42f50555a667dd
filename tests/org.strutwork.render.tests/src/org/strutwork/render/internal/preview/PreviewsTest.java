package org.strutwork.render.internal.preview;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Cubic;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.LatticeBuilder;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.render.internal.ColouredStruts;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.Struts;
import org.strutwork.render.internal.Surface;
import org.strutwork.slicer.Slicer;
import org.strutwork.slicer.internal.FieldSlicer;

class PreviewsTest {
  private static final double THRESHOLD = 0.25;
  private static final Shape CUBE = Shapes.box(new Box(Vec3.ZERO, new Vec3(10, 10, 10)));

  private final Slicer slicer = new FieldSlicer();
  private final FieldEvaluator evaluator = new JavaEvaluator();

  @Test
  void aDraftStrutLiesOnTheSurfaceOfTheField() {
    Solid solid =
        Solid.of(
            List.of(new Segment(Vec3.ZERO, new Vec3(8, 0, 0), 1, Cubic.weights(1.2, 0.7, -45, 30))),
            THRESHOLD,
            1);
    Struts struts = Previews.draft(solid, source -> Optional.empty(), 1000, Progress.NONE).struts();
    List<Vec3> points =
        DoubleStream.of(0.2, 0.35, 0.5, 0.8)
            .mapToObj(share -> new Vec3(8 * share, struts.radius(0, share), 0))
            .toList();
    for (double field : evaluator.probe(solid, points, Progress.NONE)) {
      assertEquals(THRESHOLD, field, 0.02 * THRESHOLD);
    }
  }

  @Test
  void aDraftOfAKnownLatticeFollowsItsProfileWithFewRods() {
    Vec3 end = new Vec3(12, 0, 0);
    Lattice lattice =
        LatticeBuilder.of(List.of(new Beam(Vec3.ZERO, end, Profile.hourglass(1, 0.5))))
            .build(THRESHOLD, 1, Progress.NONE);
    Solid solid = new Solid(List.of(Body.of(lattice.segments())), THRESHOLD, 1);
    Struts rods =
        Previews.draft(solid, source -> Optional.of(lattice), 1000, Progress.NONE).struts();
    assertEquals(1, rods.count());
    for (double share : new double[] {0, 0.2, 0.5, 0.9}) {
      assertEquals(0.5 + 2 * (share - 0.5) * (share - 0.5), rods.radius(0, share), 0.01);
    }
  }

  @Test
  void aSectionOfADraftShowsSkinAndSolidRegions() {
    Body body =
        new Body(
            List.of(),
            Optional.of(CUBE),
            1,
            0,
            List.of(Shapes.sphere(2, new Vec3(5, 5, 5))),
            List.of(),
            List.of());
    Surface faces =
        Previews.cutWalls(
            new Solid(List.of(body), THRESHOLD, 1), new Section(1, 5, true), Progress.NONE);
    double area = 0;
    for (int i = 0; i < faces.corners().length; i += 3) {
      Vec3 corner = faces.vertex(faces.corners()[i]);
      area +=
          faces
                  .vertex(faces.corners()[i + 1])
                  .minus(corner)
                  .cross(faces.vertex(faces.corners()[i + 2]).minus(corner))
                  .length()
              / 2;
    }
    assertEquals(10 * 10 - 8 * 8 + Math.PI * 2 * 2, area, 0.1);
  }

  @Test
  void aSkinTakesNoColourFromTheStrutsThatEndInIt() {
    SegmentSource column =
        SegmentSource.of(
            List.of(Segment.ofRadius(new Vec3(5, 5, -3), new Vec3(5, 5, 13), 1, THRESHOLD)));
    Solid solid =
        new Solid(
            List.of(
                new Body(
                    List.of(column), Optional.of(CUBE), 2, 0, List.of(), List.of(), List.of())),
            THRESHOLD,
            1);
    Preview preview =
        Previews.draft(solid, source -> Optional.empty(), 1000, Progress.NONE)
            .withMesh(Previews.mesh(solid, 0.4, slicer, evaluator, Progress.NONE));
    float[] shares = Colouring.byRadius(preview, solid, Progress.NONE).meshShares();
    for (int vertex = 0; vertex < shares.length; vertex++) {
      double depth = -CUBE.distance(preview.mesh().get().surface().vertex(vertex));
      if (depth < 0.1 || depth > 2.5) {
        assertEquals(depth < 0.1, shares[vertex] == ColouredStruts.NO_VALUE);
      }
    }
  }

  @Test
  void aDraftStrutEndsAtThePartAndAtEmptyRegions() {
    SegmentSource through =
        SegmentSource.of(
            List.of(Segment.ofRadius(new Vec3(-7, 5, 5), new Vec3(30, 5, 5), 0.2, THRESHOLD)));
    Body body =
        new Body(
            List.of(through),
            Optional.of(CUBE),
            0,
            0,
            List.of(),
            List.of(Shapes.sphere(2, new Vec3(5, 5, 5))),
            List.of());
    Struts struts =
        Previews.draft(
                new Solid(List.of(body), THRESHOLD, 0),
                source -> Optional.empty(),
                1000,
                Progress.NONE)
            .struts();
    assertEquals(2, struts.count());
    assertArrayEquals(
        new double[] {0, 3, 7, 10},
        new double[] {
          struts.start(0).x(), struts.end(0).x(), struts.start(1).x(), struts.end(1).x()
        },
        0.03);
  }

  @Test
  void aDraftRodStaysUnderAWallThatIsThinnerThanIt() {
    SegmentSource column =
        SegmentSource.of(
            List.of(Segment.ofRadius(new Vec3(5, 5, -3), new Vec3(5, 5, 13), 1, THRESHOLD)));
    Shape lid = Shapes.box(new Box(new Vec3(0, 0, 9.7), new Vec3(10, 10, 10)));
    Body body =
        new Body(List.of(column), Optional.of(CUBE), 0, 0, List.of(lid), List.of(), List.of());
    Box rods =
        Previews.draft(
                new Solid(List.of(body), THRESHOLD, 0),
                source -> Optional.empty(),
                1000,
                Progress.NONE)
            .struts()
            .bounds();
    assertEquals(9.85, rods.max().z(), 0.15);
    assertTrue(rods.min().z() < 0, "The bare end reaches the surface");
  }

  @Test
  void aDraftSkinHasItsOpenings() {
    Body body =
        new Body(
            List.of(),
            Optional.of(CUBE),
            1,
            0,
            List.of(),
            List.of(),
            List.of(Shapes.sphere(3, new Vec3(5, 5, 10))));
    assertEquals(
        // Less the opening, plus its rim: a zone of the sphere as high as the skin is thick.
        600 - 9 * Math.PI + 2 * Math.PI * 3,
        area(
            Previews.draft(
                    new Solid(List.of(body), THRESHOLD, 0),
                    source -> Optional.empty(),
                    1000,
                    Progress.NONE)
                .walls()),
        0.2);
  }

  @Test
  void farOverItsBudgetADraftKeepsTheCornerThatFacesTheViewer() {
    Preview draft =
        Previews.draft(columns(20, 0.2), source -> Optional.empty(), 10 * 300, Progress.NONE);
    assertFalse(draft.complete());
    Box kept = draft.struts().bounds();
    assertTrue(kept.min().x() > 7 && kept.max().y() < 12 && kept.min().z() > 7, kept::toString);
  }

  @Test
  void overItsBudgetADraftKeepsTheOuterStruts() {
    Preview draft =
        Previews.draft(columns(20, 0.2), source -> Optional.empty(), 10 * 5500, Progress.NONE);
    assertFalse(draft.complete());
    assertTrue(
        draft.struts().count() >= 5500 && draft.struts().count() < 5600,
        "kept " + draft.struts().count());
    for (int strut = 0; strut < draft.struts().count(); strut++) {
      assertFalse(
          new Box(new Vec3(5, 5, 5), new Vec3(14, 14, 14)).contains(draft.struts().start(strut)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {30_000, 150_000})
  void theFinestMeshUsesItsBudgetAndKeepsToIt(int budget) {
    Solid solid = columns(5, 0.2);
    List<Double> sizes =
        Previews.voxelSizes(
            solid,
            Previews.draft(solid, source -> Optional.empty(), budget, Progress.NONE),
            slicer,
            budget,
            Progress.NONE);
    Surface mesh =
        Previews.mesh(solid, sizes.get(sizes.size() - 1), slicer, evaluator, Progress.NONE)
            .surface();
    assertTrue(
        mesh.triangleCount() <= budget && mesh.triangleCount() > 0.6 * budget,
        mesh.triangleCount() + " triangles");
    // Facets lie within a round strut. For voxels of 0.2 to 0.75 radii, they lose 0.075 to 0.096
    // of its area times the square of that ratio.
    double lost = 1 - area(mesh) / (25 * (2 * Math.PI * 0.2 * 5 + 4 * Math.PI * 0.04));
    assertEquals(0.085, lost / Math.pow(sizes.get(sizes.size() - 1) / 0.2, 2), 0.02);
  }

  @Test
  void noMeshIsMadeThatWouldBreakTheStruts() {
    Solid solid = columns(5, 0.05);
    assertEquals(
        List.of(),
        Previews.voxelSizes(
            solid,
            Previews.draft(solid, source -> Optional.empty(), 5000, Progress.NONE),
            slicer,
            5000,
            Progress.NONE));
  }

  @Test
  void theMeshTakesTheValuesOfItsStruts() {
    Solid solid = columns(3, 0.2);
    Preview preview =
        Previews.draft(solid, source -> Optional.empty(), 1000, Progress.NONE)
            .withMesh(Previews.mesh(solid, 0.1, slicer, evaluator, Progress.NONE));
    Preview coloured =
        Colouring.byGradation(
            preview, solid, source -> Optional.of(point -> point.z() / 3), Progress.NONE);
    Surface mesh = preview.mesh().get().surface();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      assertEquals(
          Math.max(0, Math.min(1, mesh.vertex(vertex).z() / 3)),
          coloured.meshShares()[vertex],
          1e-4);
    }
  }

  @Test
  void aBoxHasTwelveCreasesAndFlatFaces() {
    Surface surface = Surface.of(CUBE);
    assertEquals(12, surface.creases().length / 6);
    assertEquals(24, surface.vertexCount());
  }

  /** Upright rods 1 mm apart, each made of struts 1 mm long. */
  private static Solid columns(int side, double radius) {
    return Solid.of(
        IntStream.range(0, side * side * side)
            .mapToObj(i -> new Vec3(i % side, i / side % side, i / side / side))
            .map(foot -> Segment.ofRadius(foot, foot.plus(new Vec3(0, 0, 1)), radius, THRESHOLD))
            .toList(),
        THRESHOLD,
        0);
  }

  private static double area(Surface surface) {
    double[] coordinates =
        IntStream.range(0, surface.positions().length)
            .mapToDouble(i -> surface.positions()[i])
            .toArray();
    TriangleMesh mesh = new TriangleMesh(coordinates, surface.corners());
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(triangle -> mesh.areaVector(triangle).length())
        .sum();
  }
}
