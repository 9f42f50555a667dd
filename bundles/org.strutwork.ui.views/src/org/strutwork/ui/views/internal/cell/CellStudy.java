package org.strutwork.ui.views.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.internal.cell.CellFigures;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Design;
import org.strutwork.model.Lattice;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.views.internal.selection.Specimens;
import org.strutwork.ui.views.internal.still.PreviewPane;

/** The tiling and the stiffness of the cell in hand. Beams follow a drag, and voxels a pause. */
final class CellStudy {
  private static final int PAUSE_MILLIS = 800;
  private static final List<String> ROWS =
      List.of("Density", "E/Es x, y, z", "Anisotropy", "G/Es yz, zx, xy");

  private final BackgroundTask sketching = BackgroundTask.hidden("Tiling the cell");
  private final BackgroundTask solving = BackgroundTask.hidden("Solving the cell");
  private final PreviewPane tiling;
  private final Composite figures;
  private final List<Label> values = new ArrayList<>();
  private final Label model;
  private Optional<CellTrial> wanted = Optional.empty();
  private String basis = "";
  private Runnable afterPause = () -> {};

  CellStudy(Composite tilingParent, Composite figuresParent) {
    tiling = new PreviewPane(tilingParent);
    figures = new Composite(figuresParent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(8, 2).applyTo(figures);
    Widgets.span(figures);
    for (String row : ROWS) {
      Widgets.label(figures, row);
      values.add(Widgets.label(figures, "–"));
    }
    // Fixed widths, so that nothing shifts as the figures change.
    int width = new PixelConverter(figures).convertWidthInCharsToPixels(7);
    for (int i = 0; i < values.size(); i++) {
      values.get(i).setFont(Widgets.bold());
      GridDataFactory.fillDefaults()
          .hint(width, SWT.DEFAULT)
          .grab(i % 2 == 1, false)
          .applyTo(values.get(i));
    }
    model = Widgets.label(figures, "");
    Widgets.span(model);
    figures.addDisposeListener(event -> stop());
  }

  void show(CustomCell cell, Optional<Lattice> sizedAs, Design design) {
    try {
      CellTrial trial = CellTrial.of(cell, sizedAs, design);
      basis = "At " + Specimens.basis(sizedAs) + ". ";
      if (wanted.filter(last -> last.key().equals(trial.key())).isEmpty()) {
        wanted = Optional.of(trial);
        stopSolving();
        sketch();
      }
    } catch (StrutworkException invalid) {
      stop();
      refuse(String.valueOf(invalid.getMessage()));
    }
  }

  void stop() {
    wanted = Optional.empty();
    sketching.cancel();
    stopSolving();
  }

  /** A running sketch is left to finish, or a drag would show nothing until it stops. */
  private void sketch() {
    if (wanted.isPresent() && !sketching.isRunning()) {
      CellTrial trial = wanted.get();
      sketching.start(
          trial::sketch,
          sketch -> sketched(trial, sketch),
          cause -> {
            refuse(cause);
            if (!wanted.equals(Optional.of(trial))) {
              sketch();
            }
          });
    }
  }

  private void sketched(CellTrial trial, CellTrial.Sketch sketch) {
    tiling.show(
        sketch.tiling(),
        sketch.outline(),
        sketch.joinsUp() ? "" : "The copies do not join into one piece.");
    display(sketch.beams(), "Beam model; refining…");
    if (!wanted.equals(Optional.of(trial))) {
      sketch();
      return;
    }
    afterPause =
        () ->
            solving.start(
                progress -> trial.solve(sketch, progress),
                solved ->
                    display(
                        solved,
                        solved.solid().isPresent() ? "Solid model." : "Beam model, within 10%."),
                cause -> say("Beam model, without the joints. " + cause));
    figures.getDisplay().timerExec(PAUSE_MILLIS, afterPause);
  }

  private void stopSolving() {
    figures.getDisplay().timerExec(-1, afterPause);
    solving.cancel();
  }

  private void refuse(String sentence) {
    tiling.showMessage(sentence);
    values.forEach(value -> value.setText("–"));
    say("");
  }

  private void display(CellFigures found, String how) {
    double anisotropy = found.elastic().anisotropy();
    values.get(0).setText(Scales.text(found.relativeDensity(), 2));
    values.get(1).setText(three(found.elastic().modulus()));
    values
        .get(2)
        .setText(
            Double.isInfinite(anisotropy)
                ? "∞"
                : Scales.text(Math.rint(100 * anisotropy) / 100, 2));
    values.get(3).setText(three(found.elastic().shearModulus()));
    say(basis + how);
  }

  private void say(String how) {
    model.setText(LegacyActionTools.escapeMnemonics(how));
    model.setToolTipText(LegacyActionTools.escapeMnemonics(how));
  }

  private static String three(Vec3 values) {
    return Scales.text(values.x(), 2)
        + ", "
        + Scales.text(values.y(), 2)
        + ", "
        + Scales.text(values.z(), 2);
  }
}
