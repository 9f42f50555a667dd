package org.strutwork.analysis.internal.printability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.internal.FieldSlicer;

/** Findings in plain solids, whose sizes are known, each with a near twin that has none. */
class SolidChecksTest {
  private static final PrintLimits POWDER = PrintLimits.POWDER_BED;

  private static Shape box(double x0, double y0, double z0, double x1, double y1, double z1) {
    return Shapes.box(new Box(new Vec3(x0, y0, z0), new Vec3(x1, y1, z1)));
  }

  /** A box that is turned about y, round the origin, and then moved. */
  private static Shape tilted(Shape shape, double degrees, Vec3 shift) {
    double sin = Math.sin(Math.toRadians(degrees));
    double cos = Math.cos(Math.toRadians(degrees));
    return Shapes.mesh(
        shape
            .surface()
            .transformed(
                new Transform(
                    new Vec3(cos, 0, sin), new Vec3(0, 1, 0), new Vec3(-sin, 0, cos), shift)),
        warning -> fail(warning));
  }

  private static Body body(List<Shape> solid, Shape... empty) {
    return new Body(List.of(), Optional.empty(), 0, 0, solid, List.of(empty), List.of());
  }

  private static Body part(Shape shape, double skin, Shape... empty) {
    return new Body(List.of(), Optional.of(shape), skin, 0, List.of(), List.of(empty), List.of());
  }

  private static SlicePlan plan(Body... bodies) {
    return new FieldSlicer()
        .plan(new Solid(List.of(bodies), 0.25, 0), new SliceSettings(0.1, 0.1), Progress.NONE);
  }

  private static List<PrintFinding> check(PrintLimits limits, Body... bodies) {
    return new Inspection(plan(bodies), limits)
        .run(new FieldSlicer(), new JavaEvaluator(), Progress.NONE)
        .findings();
  }

  private static List<UnsupportedPoint> unsupported(Body body) {
    return Inspection.forSupports(plan(body), POWDER)
        .unsupported(new FieldSlicer(), new JavaEvaluator(), Progress.NONE);
  }

  private static PrintFinding only(PrintFinding.Kind kind, List<PrintFinding> findings) {
    assertEquals(
        List.of(kind), findings.stream().map(PrintFinding::kind).toList(), findings::toString);
    return findings.get(0);
  }

  private static Body shelf(double length, double degrees) {
    return body(
        List.of(
            box(-2, 0, 0, 0, 3, 5),
            tilted(box(0, 0, 0, length, 3, 1), degrees, new Vec3(0, 0, 2))));
  }

  @ParameterizedTest
  @CsvSource({"2.6, 0, WARNING", "9, 0, ERROR", "9, 10, ERROR", "6, 24, WARNING"})
  void aShelfIsMeasuredFromItsWall(double length, double degrees, PrintFinding.Severity severity) {
    PrintFinding found = only(PrintFinding.Kind.OVERHANG, check(POWDER, shelf(length, degrees)));
    assertEquals(length * Math.cos(Math.toRadians(degrees)), found.size(), 0.4);
    assertEquals(severity, found.severity());
  }

  @Test
  void shortOrSteepShelvesAndBallsHold() {
    assertEquals(List.of(), check(POWDER, shelf(1.9, 0)));
    assertEquals(List.of(), check(POWDER, shelf(12, 33)));
    assertEquals(List.of(), check(POWDER, body(List.of(Shapes.sphere(3.5, new Vec3(0, 0, 3.5))))));
  }

  @Test
  void aWallBesideAShelfDoesNotHoldIt() {
    Body beside =
        body(List.of(box(-2, 0, 0, 0, 5, 5), box(0, 0, 2, 5, 1, 3), box(0, 1.6, 0, 5, 3, 5)));
    assertEquals(5, only(PrintFinding.Kind.OVERHANG, check(POWDER, beside)).size(), 0.3);
  }

  private static Body fin(double thickness, double degrees) {
    return body(
        List.of(
            box(-2, -1, 0, 2, 5, 1.5),
            tilted(box(0, 0, 0, 5, 4, thickness), degrees, new Vec3(0.03, 0, 0.5))));
  }

  @ParameterizedTest
  @CsvSource({"0.15, 90", "0.33, 90", "0.2, 45", "0.33, 60"})
  void aThinWallIsOneFindingWithItsThickness(double thickness, double degrees) {
    PrintFinding found = only(PrintFinding.Kind.THIN_WALL, check(POWDER, fin(thickness, degrees)));
    assertEquals(thickness, found.size(), 0.005);
    assertEquals(PrintFinding.Severity.ERROR, found.severity());
    assertEquals(List.of(), check(POWDER, fin(0.4, degrees)));
  }

  @Test
  void aSlotUnderTheLeastGap() {
    Shape block = box(0, 0, 0, 5, 5, 5);
    assertEquals(
        0.2,
        only(
                PrintFinding.Kind.NARROW_GAP,
                check(POWDER, body(List.of(block), box(2, -1, 1, 2.2, 6, 6))))
            .size(),
        0.005);
    assertEquals(List.of(), check(POWDER, body(List.of(block), box(2, -1, 1, 2.3, 6, 6))));
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 3.5", "2, 2, -0.5", "3.5, 2, 2"})
  void aDrainUnderTheLeastOpeningInAnyFace(double x, double y, double z) {
    DoubleFunction<Body> can =
        width -> {
          Vec3 size = new Vec3(x > 3 ? 1.2 : width, width, x > 3 ? width : 1.2);
          Vec3 corner = new Vec3(x > 3 ? 3.3 : x, y, z > 3 ? 3.3 : z);
          return part(box(0, 0, 0, 4, 4, 4), 0.5, Shapes.box(new Box(corner, corner.plus(size))));
        };
    assertEquals(
        0.3, only(PrintFinding.Kind.NARROW_OPENING, check(POWDER, can.apply(0.3))).size(), 0.07);
    assertEquals(List.of(), check(POWDER, can.apply(0.6)));
  }

  @ParameterizedTest
  @CsvSource({"1, 6", "-1, 4"})
  void aCupMattersInResinUntilItHasAVent(double from, double to) {
    List<Shape> block = List.of(box(0, 0, 0, 6, 6, 5));
    Shape hollow = box(1, 1, from, 5, 5, to);
    assertEquals(
        64,
        only(PrintFinding.Kind.RESIN_CUP, check(PrintLimits.RESIN, body(block, hollow))).size(),
        1);
    assertEquals(List.of(), check(POWDER, body(block, hollow)));
    assertEquals(
        List.of(),
        check(PrintLimits.RESIN, body(block, hollow, box(-1, 2, Math.max(0, from), 2, 3, 2))));
  }

  @Test
  void partsOnThePlateAreNotLoose() {
    double solid = Double.POSITIVE_INFINITY;
    Body first = part(box(0, 0, 0, 3, 3, 3), solid);
    assertEquals(List.of(), check(POWDER, first, part(box(5, 0, 0, 7, 2, 2), solid)));
    assertEquals(
        8,
        only(
                PrintFinding.Kind.LOOSE_PIECE,
                check(POWDER, first, part(box(5, 0, 1, 7, 2, 3), solid)))
            .size(),
        0.1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 12, -15})
  void pinsAtTheUnsupportedPointsEndAllFindings(double degrees) {
    Body shelf =
        body(
            List.of(
                box(-2, 0, 0, 0, 9, 6),
                tilted(box(-0.5, 0, 0, 10, 9, 1), degrees, new Vec3(0, 0, 4)),
                Shapes.sphere(1, new Vec3(14, 3, 3))));
    List<UnsupportedPoint> points = unsupported(shelf);
    List<Shape> pins = new ArrayList<>();
    for (UnsupportedPoint point : points) {
      Vec3 at = point.position();
      assertTrue(point.reachable() && point.clearBelow(), point::toString);
      assertEquals(
          0,
          shelf.solid().stream().mapToDouble(shape -> shape.distance(at)).min().orElseThrow(),
          0.1);
      pins.add(box(at.x() - 0.2, at.y() - 0.2, 0, at.x() + 0.2, at.y() + 0.2, at.z() + 0.2));
    }
    // A pin holds 8 mm² at best, and under a slope only what lies uphill of it.
    assertTrue(
        points.size() > 9 && points.size() < (degrees == 0 ? 30 : 60), points.size() + " pins");
    List<PrintFinding> left = check(POWDER, shelf, body(pins));
    assertEquals(
        List.of(),
        left.stream()
            .filter(
                finding ->
                    finding.kind() != PrintFinding.Kind.LOOSE_PIECE
                        || finding.severity() == PrintFinding.Severity.ERROR)
            .toList());
  }

  @Test
  void aCeilingWithinASkinOrAClosedHollowCannotBeReached() {
    Shape block = box(0, 0, 0, 9, 9, 4);
    for (Body hollow : List.of(part(block, 1), body(List.of(block), box(1, 1, 1, 8, 8, 3)))) {
      List<UnsupportedPoint> points = unsupported(hollow);
      assertFalse(points.isEmpty());
      assertTrue(points.stream().noneMatch(UnsupportedPoint::reachable));
    }
    List<UnsupportedPoint> tunnel = unsupported(body(List.of(block), box(1, -1, 1, 8, 10, 3)));
    assertFalse(tunnel.isEmpty());
    for (UnsupportedPoint point : tunnel) {
      assertTrue(point.reachable() && !point.clearBelow());
      assertEquals(1, point.floor(), 0.01);
    }
  }
}
