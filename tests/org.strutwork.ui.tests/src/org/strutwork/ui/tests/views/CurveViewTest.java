package org.strutwork.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.elements.Gradations;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Gradation;
import org.strutwork.model.Profile;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.WeightSegment;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.EditorPanel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;

@ExtendWith(CleanWorkbench.class)
class CurveViewTest {
  @Test
  void aDragIsOneStepAndTheSilhouetteFollowsIt() {
    EditorPanel editor = Workbench.openDesign("rods", Designs.RODS);
    OpenDesign design = editor.design();
    CurvePanel curves = new CurvePanel();
    curves.awaitWaist(1);

    Point held = curves.pointer().hold(curves.handle(1, false), 0, 40, 0);
    RadiusSegment segment =
        (RadiusSegment) Ui.get(() -> design.model().getProfiles().get(0).getSegments().get(0));
    double end = Ui.get(segment::getEnd);
    assertTrue(end < 0.9, "The end has moved down");
    assertEquals(held.y, curves.handle(1, false).y, 1);
    curves.awaitWaist((1 + end) / 2);
    curves.pointer().key(SWT.ESC);
    assertEquals(Designs.RODS, Designs.xml(design));

    curves.dragPoint(1, 0, 40);
    String dragged = Designs.xml(design);
    assertTrue(dragged.contains("profile=\"custom\""), dragged);
    assertEquals(1, design.model().getSkeletons().get(0).getRadius());
    editor.awaitCompiled();
    assertEquals(List.of(), Ui.get(design::problems));
    editor.undo();
    Ui.awaitEquals(Designs.RODS, () -> Designs.xml(design));
    assertFalse(editor.isDirty());
    editor.redo();
    Ui.awaitEquals(dragged, () -> Designs.xml(design));
  }

  @Test
  void aPresetKeepsItsShapeWhenItIsSplitOrUnmirrored() {
    OpenDesign design =
        Workbench.openDesign(
                "waist",
                Designs.RODS.replace(
                    "<skeleton id=\"rods\" radius=\"1\">",
                    "<profile id=\"waist\" preset=\"hourglass\" radius=\"1\"/><skeleton"
                        + " profile=\"waist\">"))
            .design();
    Profile profile = design.model().getProfiles().get(0);
    CurvePanel curves = new CurvePanel();
    for (String tool : List.of("Add Point", "Symmetric", "Symmetric")) {
      int pieces = curves.spline().pieces().size();
      Workbench.window().click(tool);
      assertNotEquals(pieces, curves.spline().pieces().size());
      assertEquals(1, profile.getRadius());
      var strut = Ui.get(() -> Profiles.of(profile)).on(Vec3.ZERO, new Vec3(16, 0, 0), 0.2, 0);
      for (double share : new double[] {0.1, 0.3, 0.5, 0.8}) {
        assertEquals(0.6 + 1.6 * (share - 0.5) * (share - 0.5), strut.radiusAt(share), 2e-3, tool);
      }
    }
  }

  @Test
  void aTangentOfAWeightCurveChangesItsAngleAndNothingElse() {
    String weights = "<weights support=\"2\" ya=\"1.23456\" yb=\"0.7\" theta2=\"12.34567\"/>";
    EditorPanel editor =
        Workbench.openDesign(
            "weights", Designs.RODS.replace("to=\"b\"/>", "to=\"b\">" + weights + "</strut>"));
    OpenDesign design = editor.design();
    WeightSegment segment =
        (WeightSegment)
            ((ExplicitSkeleton) design.model().getSkeletons().get(0))
                .getStruts()
                .get(0)
                .getSegments()
                .get(0);
    Ui.run(() -> design.select(List.of(segment)));
    new CurvePanel().dragTangent(0, 0, 15);
    assertTrue(segment.getTheta1() < -10);
    assertEquals(
        List.of(1.23456, 0.7, 12.34567),
        List.of(segment.getYa(), segment.getYb(), segment.getTheta2()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void raisingATransferCurveRaisesTheValue(boolean falling) {
    String xml =
        falling
            ? Designs.GRADED.replace("from=\"1\" to=\"2\"", "from=\"2\" to=\"1\"")
            : Designs.GRADED;
    EditorPanel editor = Workbench.openDesign("graded", xml);
    OpenDesign design = editor.design();
    Gradation gradation =
        design.model().getParts().get(0).getLattices().get(0).getGradations().get(0);
    DoubleUnaryOperator radius =
        at ->
            Ui.get(
                () ->
                    gradation.getFrom()
                        + Gradations.curve(gradation).at(at)
                            * (gradation.getTo() - gradation.getFrom()));
    editor.select("ramp");
    CurvePanel curves = new CurvePanel();
    Workbench.window().click("Add Point");
    assertEquals(falling ? 1.75 : 1.25, radius.applyAsDouble(0.25), 1e-6);
    String straight = Designs.xml(design);

    int range = Math.abs(curves.handle(0, false).y - curves.handle(3, false).y);
    curves.dragPoint(1, 0, -range / 4);
    assertEquals(1.75, radius.applyAsDouble(0.5), 0.02);
    assertEquals(1, gradation.getKnots().size());
    editor.undo();
    Ui.awaitEquals(straight, () -> Designs.xml(design));
    curves.pointer().doubleClick(curves.handle(1, false));
    Ui.awaitEquals(xml, () -> Designs.xml(design));
  }
}
