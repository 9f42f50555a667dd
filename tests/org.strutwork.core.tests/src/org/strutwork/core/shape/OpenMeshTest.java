package org.strutwork.core.shape;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.strutwork.core.shape.Soups.box;
import static org.strutwork.core.shape.Soups.join;
import static org.strutwork.core.shape.Soups.quad;
import static org.strutwork.core.shape.Soups.reversed;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** Fins, walls and open shells give the body that was meant: turned, mirrored and inside out. */
class OpenMeshTest {
  private static final Box CUBE = box(0, 0, 0, 10, 10, 10);
  private static final int TOP = 5;
  private static final int BOTTOM = 4;

  private final Random random = new Random(3);
  private final TriangleMesh cube = Soups.of(CUBE, random);
  private final TriangleMesh pot = without(box(0, 0, 0, 10, 10, 8), TOP);
  private final TriangleMesh halves =
      join(without(box(0, 0, 0, 10, 10, 5), TOP), without(box(0, 0, 5, 10, 10, 10), BOTTOM));
  private final TriangleMesh wall = Soups.face(box(0, 0, 0, 10, 10, 5), TOP, false);

  @Test
  void aBentFinIsLeftOutWhereverItStands() {
    assertCube("loose sheet", cube, fin(10, 5));
    assertCube("loose sheet", cube, fin(10, 10));
    assertCube("loose sheet", cube, fin(6, 5));
    assertCube("loose sheet", cube, fin(30, 5));
  }

  @Test
  void aBentSheetInsideIsNoCavity() {
    TriangleMesh small =
        fin(0, 0)
            .transformed(Transform.scaling(0.4).then(Transform.translation(new Vec3(2, 2, 2))));
    assertCube("loose sheet", cube, small);
    assertCube("loose sheet", cube, reversed(small));
  }

  @Test
  void anInnerWallIsLeftOut() {
    assertCube("inner walls", halves, wall);
    assertCube("inner walls", halves, reversed(wall));
    assertCube("loose sheet", cube, wall);
    assertCube("inner walls", halves, wall, fin(10, 5));
  }

  @Test
  void aFlangeAllRoundIsLeftOut() {
    TriangleMesh flange =
        join(
            quad(false, 0, 0, 5, -3, -3, 5, 13, -3, 5, 10, 0, 5),
            quad(false, 10, 0, 5, 13, -3, 5, 13, 13, 5, 10, 10, 5),
            quad(false, 10, 10, 5, 13, 13, 5, -3, 13, 5, 0, 10, 5),
            quad(false, 0, 10, 5, -3, 13, 5, -3, -3, 5, 0, 0, 5));
    assertCube("fins", halves, flange);
    assertCube("fins", halves, flange, wall);
  }

  @Test
  void aDoubledFaceCountsOnce() {
    for (boolean diagonal : new boolean[] {false, true}) {
      assertCube("", cube, Soups.face(CUBE, TOP, diagonal));
      assertCube("", cube, reversed(Soups.face(CUBE, TOP, diagonal)));
    }
    assertCube("repeats", cube, cube);
    assertCube("repeats", cube, reversed(cube));
    assertCube("", cube, Soups.of(CUBE, random));
    assertCube("", cube, reversed(Soups.of(CUBE, random)));
  }

  @Test
  void aNeighbourThatIsInsideOutIsStillMaterial() {
    assertCube(
        "wrong way",
        without(box(0, 0, 0, 10, 10, 5), TOP),
        wall,
        wall,
        reversed(without(box(0, 0, 5, 10, 10, 10), BOTTOM)));
  }

  @Test
  void aLidClosesItsPot() {
    TriangleMesh lid = without(box(0.2, 0.2, 8, 9.8, 9.8, 10), BOTTOM);
    assertBody(800 + 2 * 9.6 * 9.6, "2 open shells", pot, lid);
    assertBody(800 + 2 * 9.6 * 9.6, "wrong way", pot, reversed(lid));
    // A lid that sits down in the pot leaves a groove between the two rims.
    double groove = 0.3 * ((100 + 96 + 9.6 * 9.6) / 3 - 9.6 * 9.6);
    assertBody(
        800 + 2 * 9.6 * 9.6 - groove, "", pot, without(box(0.2, 0.2, 7.7, 9.8, 9.8, 10), BOTTOM));
    assertCube("2 open shells", pot, without(box(0, 0, 8.3, 10, 10, 10), BOTTOM));
    assertCube("", without(box(0, 0, 0, 10, 10, 9.8), TOP), Soups.face(CUBE, TOP, false));
  }

  @Test
  void facesThatStopShortOfEachOtherOrOvershootCloseABody() {
    // Short faces leave a chamfer on each edge, and five sixths of a small cube off each corner.
    double chamfered = 1000 - 12 * 9.8 * 0.005 - 8 * 0.001 * 5 / 6;
    assertBody(chamfered, "6 open shells", looseFaces(-0.1));
    assertEquals(1000, Shapes.mesh(looseFaces(0.1), said -> {}).volume(), 0.01);
  }

  @Test
  void anOpenEndThatLiesOnOrInABodyIsNoHole() {
    assertBody(1064, "", cube, without(box(1, 1, 10, 9, 9, 11), BOTTOM));
    assertBody(1064, "", cube, without(box(1, 1, 7, 9, 9, 11), BOTTOM));
  }

  @Test
  void aCavityMayTouchTheOuterWall() {
    TriangleMesh pocket = reversed(Soups.of(box(1, 1, 9.5, 3, 3, 10), random));
    assertBody(998, "", cube, pocket);
  }

  @Test
  void whatIsReallyOpenIsRefused() {
    TriangleMesh screw = Soups.of(box(20, 0, 0, 21, 1, 1), random);
    for (TriangleMesh open :
        List.of(pot, join(pot, screw), fin(0, 0), join(fin(0, 0), screw), wall, looseFaces(-2))) {
      for (int kind = 0; kind < 3; kind++) {
        TriangleMesh saved = Soups.saved(open, Soups.placement(kind, random), random);
        String message =
            assertThrows(StrutworkException.class, () -> Shapes.mesh(saved, said -> {}))
                .getMessage();
        assertTrue(message.contains("too open"), message);
      }
    }
  }

  private TriangleMesh without(Box box, int missing) {
    return Soups.faces(box, face -> face != missing, random);
  }

  private static TriangleMesh fin(double x, double y) {
    return join(
        quad(false, x, y, 0, x + 10, y, 0, x + 10, y, 10, x, y, 10),
        quad(false, x + 10, y, 0, x + 10, y + 10, 0, x + 10, y + 10, 10, x + 10, y, 10));
  }

  private static TriangleMesh looseFaces(double margin) {
    Box grown = CUBE.grown(margin);
    return TriangleMesh.join(
        IntStream.range(0, 6)
            .mapToObj(
                face ->
                    Soups.face(
                        new Box(grown.min().with(face / 2, 0), grown.max().with(face / 2, 10)),
                        face,
                        false))
            .toList());
  }

  private void assertCube(String warning, TriangleMesh... meshes) {
    assertBody(1000, warning, meshes);
  }

  /** Any wall or cap left inside would lessen the depth of (4.5, 5, 5). */
  private void assertBody(double volume, String warning, TriangleMesh... meshes) {
    for (int kind = 0; kind < 24; kind++) {
      Transform placement = Soups.placement(kind, random);
      TriangleMesh mesh = kind % 2 == 0 ? join(meshes) : reversed(join(meshes));
      List<String> warnings = new ArrayList<>();
      Shape shape = Shapes.mesh(Soups.saved(mesh, placement, random), warnings::add);
      String name = kind + " " + warnings;
      assertEquals(volume, shape.volume(), 0.01, name);
      assertEquals(-4.5, shape.distance(placement.apply(new Vec3(4.5, 5, 5))), 1e-4, name);
      assertTrue(!warnings.isEmpty() && name.contains(warning), name);
      Box own = shape.surface().transformed(placement.inverse()).bounds();
      assertEquals(
          0, own.min().length() + own.max().with(2, 10).distanceTo(CUBE.max()), 1e-4, name);
    }
  }
}
