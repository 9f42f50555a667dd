package org.strutwork.ui.analysis.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.strutwork.model.LoadCase;
import org.strutwork.render.internal.Overlay;
import org.strutwork.ui.internal.ActiveDesign;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.views.internal.overlay.Overlays;

/**
 * Draws a load case in the 3D view: the selected one, or in a perspective with the Load Cases view
 * the one that was selected last.
 */
final class LoadDisplay {
  private static final String KEY = "loads";

  /** The place of the case among the design's. It survives edits, as a model element may not. */
  private static final Map<OpenDesign, Integer> CURRENT = new WeakHashMap<>();

  private LoadDisplay() {}

  static void follow(IWorkbenchPage page) {
    Shell shell = page.getWorkbenchWindow().getShell();
    BackgroundTask drawing = BackgroundTask.hidden("Drawing the loads");
    Runnable update = () -> ActiveDesign.in(page).ifPresent(design -> show(design, page, drawing));
    ActiveDesign.follow(
        page,
        shell,
        design -> update.run(),
        change -> {
          if (change == DesignChange.SELECTION
              || change == DesignChange.SKETCH
              || change == DesignChange.SNAPSHOT) {
            update.run();
          }
        });
    ViewPresence.onChange(page, shell, update);
  }

  /** The load case that the selection is in, or was in last; at first, the first. */
  static Optional<LoadCase> currentCase(OpenDesign design) {
    List<LoadCase> cases = design.model().getLoadCases();
    selectedCase(design).ifPresent(selected -> CURRENT.put(design, cases.indexOf(selected)));
    return cases.isEmpty()
        ? Optional.empty()
        : Optional.of(cases.get(Math.min(cases.size() - 1, CURRENT.getOrDefault(design, 0))));
  }

  private static Optional<LoadCase> selectedCase(OpenDesign design) {
    return Stream.iterate(design.selection().get(0), Objects::nonNull, EObject::eContainer)
        .filter(LoadCase.class::isInstance)
        .map(LoadCase.class::cast)
        .findFirst();
  }

  private static void show(OpenDesign design, IWorkbenchPage page, BackgroundTask drawing) {
    Optional<LoadCase> shown =
        ViewPresence.isIn(page, LoadsView.ID) ? currentCase(design) : selectedCase(design);
    Optional<Snapshot> state = design.sketch();
    Optional<EObject> copy = state.flatMap(snapshot -> shown.flatMap(snapshot::copyOf));
    Consumer<Overlay> display = overlay -> Overlays.of(design).show(KEY, overlay);
    if (copy.isEmpty()) {
      drawing.cancel();
      display.accept(Overlay.NONE);
    } else {
      drawing.start(
          progress ->
              LoadPicture.of(state.orElseThrow().compiled(), (LoadCase) copy.get(), progress),
          display,
          logged -> display.accept(Overlay.NONE));
    }
  }
}
