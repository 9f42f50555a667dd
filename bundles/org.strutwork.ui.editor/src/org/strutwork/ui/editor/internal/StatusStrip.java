package org.strutwork.ui.editor.internal;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Solid;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.figures.FillFigure;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;

/** One line that gives the design's size and mass, or says why it does not compile. */
final class StatusStrip {
  /** Measuring competes with the preview, so it waits until the user has paused. */
  private static final int PAUSE_MILLIS = 2000;

  private static final double MOST_VOXELS = 2e7;

  /** More, as in a build, do not fit on the line. */
  private static final int MOST_FILLS = 2;

  private final BackgroundTask measuring = BackgroundTask.hidden("Measuring the design");
  private final Runnable measure = this::measure;
  private final OpenDesign design;
  private final CLabel line;

  StatusStrip(Composite parent, OpenDesign design) {
    this.design = design;
    line = new CLabel(parent, SWT.NONE);
    line.setMargins(8, 3, 8, 3);
    Widgets.stretch(line);
    show(null, "Compiling…", "");
    design.listen(line, () -> update(), DesignChange.MODEL, DesignChange.SNAPSHOT);
    line.addListener(SWT.Dispose, event -> stop());
  }

  private void update() {
    stop();
    if (design.isCompiling()) {
      show(null, "Compiling…", "");
    } else if (design.failure().isPresent()) {
      show(Widgets.severity(true), design.failure().get(), design.failure().get());
    } else {
      show(null, "Measuring…", "");
      line.getDisplay().timerExec(PAUSE_MILLIS, measure);
    }
  }

  private void measure() {
    design
        .snapshot()
        .ifPresent(
            snapshot ->
                measuring.start(
                    progress -> describe(snapshot.compiled(), progress),
                    figures -> show(null, figures, figures + "\nEstimated on a coarse grid."),
                    sentence -> show(Widgets.severity(false), sentence, sentence)));
  }

  private static String describe(CompiledDesign compiled, Progress progress) {
    Solid solid = compiled.solid();
    double voxel = Math.max(compiled.voxelSize(), Math.cbrt(solid.reach().volume() / MOST_VOXELS));
    Computing computing = OsgiServices.computing();
    Figures figures =
        computing.run(
            solid,
            voxel,
            evaluator -> Figures.of(compiled, voxel, computing.slicer(), evaluator, progress));
    String struts = Numbers.count(figures.struts(), "strut");
    // A grid that misses the thinnest struts would give a mass that is far too low.
    if (figures.volume() == 0 || figures.struts() > 0 && voxel > figures.thinnestRadius()) {
      return struts;
    }
    return String.join(
        "  ·  ",
        struts,
        ElementLabels.size(figures.bounds().size()),
        "density " + brief(figures.relativeDensity()) + fillDensities(figures),
        brief(figures.mass()) + " g");
  }

  /** Left out where they would only repeat the design's density. */
  private static String fillDensities(Figures figures) {
    if (figures.fills().size() > MOST_FILLS) {
      return "";
    }
    String fills = FillFigure.listed(figures.fills(), StatusStrip::brief);
    return fills.isEmpty() || fills.equals(brief(figures.relativeDensity()))
        ? ""
        : " (fill alone " + fills + ")";
  }

  private static String brief(double value) {
    return Values.brief(Values.rounded(value, 2));
  }

  private void stop() {
    line.getDisplay().timerExec(-1, measure);
    measuring.cancel();
  }

  private void show(@Nullable Image icon, String text, String tip) {
    line.setImage(icon);
    line.setText(LegacyActionTools.escapeMnemonics(text));
    line.setToolTipText(LegacyActionTools.escapeMnemonics(tip));
  }
}
