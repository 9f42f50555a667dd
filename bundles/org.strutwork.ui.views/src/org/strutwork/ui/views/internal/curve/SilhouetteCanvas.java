package org.strutwork.ui.views.internal.curve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.lattice.Profile;
import org.strutwork.model.Design;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.views.internal.canvas.GcPen;
import org.strutwork.ui.views.internal.canvas.Screens;
import org.strutwork.ui.views.internal.canvas.StrutOutline;
import org.strutwork.ui.views.internal.selection.StrutSize;

/** Shows the strut that a profile really gives, to scale. */
public final class SilhouetteCanvas extends Canvas {
  private static final int MARGIN = 10;

  /** Validation warns of a radius curve that is missed by more than this share. */
  private static final double NOTABLE_MISS = 0.02;

  private final BackgroundTask solving = BackgroundTask.hidden("Solving the silhouette");
  private Optional<Request> wanted = Optional.empty();
  private Solved shown = new Solved(Optional.empty(), "");

  private record Request(
      Profile profile, OptionalDouble length, double threshold, double bulge, String remark) {}

  private record Solved(Optional<StrutOutline> outline, String caption) {}

  SilhouetteCanvas(Composite parent) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    addPaintListener(event -> paint(new GcPen(event.gc)));
    addDisposeListener(event -> solving.cancel());
    Preferences.onChange(this, this::redraw);
  }

  /** The silhouette on show. */
  public Optional<StrutOutline> outline() {
    return shown.outline();
  }

  void show(ProfileCurve curve, Design design) {
    try {
      Optional<Request> request =
          Optional.of(
              new Request(
                  curve.shape(),
                  StrutSize.lengthOf(curve.owner(), design),
                  design.getThreshold(),
                  design.getNodeBulge(),
                  curve.isRescaled() ? " The lattice resizes it." : ""));
      if (!request.equals(wanted)) {
        wanted = request;
        solve();
      }
    } catch (StrutworkException invalid) {
      wanted = Optional.empty();
      solving.cancel();
      display(new Solved(Optional.empty(), String.valueOf(invalid.getMessage())));
    }
  }

  /** A running request is left to finish, or a drag would show nothing until it stops. */
  private void solve() {
    if (wanted.isPresent() && !solving.isRunning()) {
      Optional<Request> request = wanted;
      Consumer<Solved> arrived =
          solved -> {
            display(solved);
            if (!request.equals(wanted)) {
              solve();
            }
          };
      solving.start(
          progress -> solution(request.orElseThrow()),
          arrived,
          cause -> arrived.accept(new Solved(Optional.empty(), cause)));
    }
  }

  private static Solved solution(Request request) {
    if (!(request.threshold() > 0)) {
      return new Solved(Optional.empty(), "The design's threshold must be above zero.");
    }
    StrutOutline outline =
        StrutOutline.of(request.profile(), request.length(), request.threshold(), request.bulge());
    if (outline.thickest() == 0) {
      return new Solved(
          Optional.empty(), "The field never reaches the threshold, so there is no strut.");
    }
    double miss =
        request.profile().deviation(outline.length(), request.threshold(), request.bulge());
    return new Solved(
        Optional.of(outline),
        Scales.text(outline.length(), 3)
            + " mm long, Ø "
            + Scales.text(2 * outline.thickest(), 3)
            + " mm."
            + (miss > NOTABLE_MISS
                ? " The curve turns too sharply, and is missed by " + Math.round(100 * miss) + "%."
                : request.remark()));
  }

  private void display(Solved solved) {
    shown = solved;
    redraw();
  }

  private void paint(GcPen pen) {
    Palette palette = Screens.palette(this);
    Rectangle area = getClientArea();
    pen.rectangle(
        Palette.mix(palette.sky(), palette.ground(), 0.5), 1, 0, 0, area.width, area.height);
    int line = (int) pen.lineHeight();
    pen.text(palette.muted(), "True silhouette", MARGIN, 4 + line / 2.0);
    List<String> caption = pen.wrapped(shown.caption(), area.width - 2 * MARGIN);
    int below = caption.size() * line + 4;
    double top = shown.outline().isPresent() ? area.height - below : (area.height - below) / 2.0;
    for (int row = 0; row < caption.size(); row++) {
      pen.text(palette.muted(), caption.get(row), MARGIN, top + (row + 0.5) * line);
    }
    Rectangle room =
        new Rectangle(
            MARGIN,
            line + 8,
            Math.max(8, area.width - 2 * MARGIN),
            Math.max(8, area.height - line - below - 12));
    shown.outline().ifPresent(outline -> outline.paint(pen, palette, room));
  }
}
