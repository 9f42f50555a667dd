package org.strutwork.analysis.internal.printability;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.Frames;
import org.strutwork.analysis.internal.printability.PrintFinding.Kind;
import org.strutwork.analysis.internal.printability.PrintFinding.Severity;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Slicer;
import org.strutwork.slicer.internal.FieldSlicer;

/** Each finding, with a design that has it and a near twin that does not. */
class InspectionTest {
  private static final double THRESHOLD = 0.25;
  private static final BeamFrame POST = Frames.struts(0.5, 0, 0, 0, 0, 0, 6);

  private static PrintReport inspect(UnaryOperator<Body> shaping, BeamFrame... frames) {
    List<Segment> segments = new ArrayList<>();
    for (BeamFrame frame : frames) {
      IntStream.range(0, frame.strutCount())
          .forEach(
              i ->
                  segments.add(
                      Segment.ofRadius(
                          frame.point(i, 0), frame.point(i, 1), frame.meanRadius(i), THRESHOLD)));
    }
    Solid solid =
        new Solid(List.of(shaping.apply(Body.of(SegmentSource.of(segments)))), THRESHOLD, 0);
    Slicer slicer = new FieldSlicer();
    Inspection inspection =
        new Inspection(
            slicer.plan(solid, new SliceSettings(0.1, 0.1), Progress.NONE), PrintLimits.POWDER_BED);
    segments.forEach(
        segment ->
            inspection.addStrut(segment.start(), segment.end(), share -> segment.support() / 2));
    return inspection.run(slicer, new JavaEvaluator(), Progress.NONE);
  }

  private static PrintReport inspect(BeamFrame... frames) {
    return inspect(body -> body, frames);
  }

  private static UnaryOperator<Body> inPart(Shape part, double skin, Shape... open) {
    return body ->
        new Body(body.struts(), Optional.of(part), skin, 0, List.of(), List.of(), List.of(open));
  }

  private static PrintFinding only(Kind kind, Severity severity, PrintReport report) {
    assertEquals(
        List.of(kind),
        report.findings().stream().map(PrintFinding::kind).toList(),
        report.toString());
    assertEquals(severity, report.findings().get(0).severity());
    assertEquals(severity == Severity.ERROR ? 1 : 0, report.errors());
    return report.findings().get(0);
  }

  private static void assertClean(PrintReport report) {
    assertEquals(List.of(), report.findings());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.19, 0.03})
  void aStrutUnderTheMinimumDiameter(double radius) {
    PrintFinding thin =
        only(
            Kind.THIN_STRUT,
            Severity.ERROR,
            inspect(POST, Frames.struts(radius, 0, 0, 1, 3, 0, 5)));
    assertEquals(0, thin.position().distanceTo(new Vec3(1.5, 0, 3)), 1e-9);
    assertClean(inspect(POST, Frames.struts(0.2, 0, 0, 1, 3, 0, 5)));
  }

  @Test
  void aThinOrFlatStrutWithinSolidMaterialIsNoFinding() {
    Shape block = Shapes.box(new Box(new Vec3(-1, -1, 0), new Vec3(6, 1, 3)));
    assertClean(
        inspect(inPart(block, Double.POSITIVE_INFINITY), Frames.struts(0.1, 0, 0, 2, 5, 0, 2)));
  }

  @Test
  void aLongFlatStrut() {
    PrintFinding flat =
        only(
            Kind.OVERHANG, Severity.WARNING, inspect(POST, Frames.struts(0.3, 0, 0, 3, 4, 0, 5.2)));
    assertTrue(flat.message().startsWith("A strut at 29° "), flat.message());
    assertClean(inspect(POST, Frames.struts(0.3, 0, 0, 3, 4, 0, 5.4)));
    assertClean(inspect(POST, Frames.struts(0.3, 0, 0, 3, 1.9, 0, 3)));
  }

  @Test
  void aFlatStrutThatRestsOnSomethingIsNoFinding() {
    assertClean(inspect(POST, Frames.struts(0.5, 0, 0, 0, 5, 0, 0)));
    BeamFrame bridge = Frames.struts(0.5, 0, 0, 3, 4.5, 0, 3, 4.5, 0, 0, 4.5, 0, 3);
    only(Kind.OVERHANG, Severity.WARNING, inspect(POST, bridge));
    assertClean(inspect(POST, bridge, Frames.struts(0.5, 2.2, 0, 0, 2.2, 0, 3)));
  }

  @Test
  void aStrutThatHangsDownStartsInMidAir() {
    PrintFinding island =
        only(Kind.ISLAND, Severity.ERROR, inspect(POST, Frames.struts(0.5, 0, 0, 6, 3, 0, 2)));
    assertEquals(0, island.position().distanceTo(new Vec3(3, 0, 1.5)), 0.2);
    assertEquals(20, island.layer(), 1);
    assertClean(inspect(POST, Frames.struts(0.5, 0, 0, 6, 3, 0, 0)));
  }

  @Test
  void aPieceThatTouchesNothing() {
    PrintFinding loose =
        only(
            Kind.LOOSE_PIECE,
            Severity.ERROR,
            inspect(POST, Frames.struts(0.5, 1.3, 0, 2, 3, 0, 5)));
    double volume = Math.PI * 0.25 * (Math.hypot(1.7, 3) + 2 / 3.0);
    assertEquals(volume, Double.parseDouble(loose.message().split(" ")[3]), 0.04 * volume);
    assertClean(inspect(POST, Frames.struts(0.5, 0.6, 0, 2, 3, 0, 5)));
    only(Kind.LOOSE_PIECE, Severity.WARNING, inspect(POST, Frames.struts(0.5, 3, 0, 0, 3, 0, 3)));
  }

  @Test
  void aClosedSkinTrapsPowderUntilItHasAHole() {
    Shape box = Shapes.box(new Box(new Vec3(-3, -3, 0), new Vec3(3, 3, 6)));
    PrintFinding trap = only(Kind.CLOSED_VOID, Severity.ERROR, inspect(inPart(box, 1), POST));
    assertEquals(64 - Math.PI, Double.parseDouble(trap.message().split(" ")[4]), 1);
    for (Vec3 hole :
        List.of(new Vec3(1.3, 1.3, 0.5), new Vec3(1.3, 1.3, 5.5), new Vec3(0, -2.5, 3))) {
      assertEquals(
          0,
          inspect(inPart(box, 1, Shapes.sphere(0.7, hole)), POST).count(Kind.CLOSED_VOID),
          hole.toString());
    }
  }

  @Test
  void aSelfSupportingLatticeIsClean() {
    assertClean(inspect(Frames.block(Frames.BCC, 4, 2, 2, 2, 0.35)));
  }

  @Test
  void postsUnderTheUnsupportedPointsOfAFlatStrutEndItsFinding() {
    Segment post = Segment.ofRadius(Vec3.ZERO, new Vec3(0, 0, 6), 0.5, THRESHOLD);
    Segment arm = Segment.ofRadius(new Vec3(0, 0, 3), new Vec3(9, 2, 4), 0.4, THRESHOLD);
    Slicer slicer = new FieldSlicer();
    SlicePlan plan =
        slicer.plan(
            Solid.of(List.of(post, arm), THRESHOLD, 0), new SliceSettings(0.1, 0.1), Progress.NONE);
    Inspection search = Inspection.forSupports(plan, PrintLimits.POWDER_BED);
    search.addStrut(arm.start(), arm.end(), share -> 0.4);
    List<UnsupportedPoint> points = search.unsupported(slicer, new JavaEvaluator(), Progress.NONE);
    List<BeamFrame> frames = new ArrayList<>(List.of(POST, Frames.struts(0.4, 0, 0, 3, 9, 2, 4)));
    only(Kind.OVERHANG, Severity.WARNING, inspect(frames.toArray(BeamFrame[]::new)));
    for (UnsupportedPoint point : points) {
      Vec3 at = point.position();
      assertTrue(point.reachable(), point::toString);
      frames.add(Frames.struts(0.25, at.x(), at.y(), -0.25, at.x(), at.y(), at.z() + 0.1));
    }
    assertClean(inspect(frames.toArray(BeamFrame[]::new)));
  }
}
