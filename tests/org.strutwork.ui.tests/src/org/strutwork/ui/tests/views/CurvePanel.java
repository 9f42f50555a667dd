package org.strutwork.ui.tests.views;

import org.eclipse.swt.graphics.Point;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.tests.driver.Panel;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.curve.CurveCanvas;
import org.strutwork.ui.views.internal.curve.Handle;
import org.strutwork.ui.views.internal.curve.SilhouetteCanvas;
import org.strutwork.ui.views.internal.curve.Spline;

/** The editor of profiles and transfer curves. */
public final class CurvePanel extends Panel {
  private final CurveCanvas canvas = first(CurveCanvas.class);

  public CurvePanel() {
    super(Workbench.view(ExtensionIds.CURVE_VIEW).root());
  }

  public Pointer pointer() {
    return new Pointer(canvas);
  }

  public Spline spline() {
    return Ui.find("a curve", canvas::spline);
  }

  /** Where an end of a piece, counted from the left, or its tangent is. */
  public Point handle(int end, boolean tangent) {
    return Ui.get(() -> canvas.positionOf(new Handle(end, tangent)));
  }

  public void dragPoint(int end, int right, int down) {
    pointer().drag(handle(end, false), right, down, 0);
  }

  public void dragTangent(int end, int right, int down) {
    pointer().drag(handle(end, true), right, down, 0);
  }

  /** Waits until the silhouette has a radius in its middle, within 2%. */
  public void awaitWaist(double radius) {
    SilhouetteCanvas silhouette = first(SilhouetteCanvas.class);
    Ui.awaitEquals(
        radius,
        () -> {
          double waist =
              silhouette
                  .outline()
                  .map(outline -> outline.radii()[outline.radii().length / 2])
                  .orElse(0.0);
          return Math.abs(waist / radius - 1) < 0.02 ? radius : waist;
        });
  }
}
