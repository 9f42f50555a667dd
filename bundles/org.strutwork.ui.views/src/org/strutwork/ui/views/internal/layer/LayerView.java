package org.strutwork.ui.views.internal.layer;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.CompiledDesign;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.internal.scan.ScanFile;
import org.strutwork.render.internal.Overlay;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignView;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.SliceFileViewer;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.views.internal.canvas.Actions;
import org.strutwork.ui.views.internal.canvas.WhenVisible;
import org.strutwork.ui.views.internal.overlay.Overlays;

/** Shows the layers of the active design, or of a slice file until that is closed. */
public final class LayerView extends DesignView implements SliceFileViewer {
  private static final List<Runnable> WATCHERS = new ArrayList<>();

  private final BackgroundTask planning = BackgroundTask.hidden("Laying out the layers");
  private final BackgroundTask opening = BackgroundTask.shown("Reading slices");
  private final IContributionItem closeFile =
      new ActionContributionItem(
          Actions.push("Close the Slice File", "close-file", this::showDesign));
  private @Nullable LayerPane pane;
  private @Nullable WhenVisible replanning;
  private Optional<SliceFile> file = Optional.empty();
  private Optional<LayerStack.Sliced> sliced = Optional.empty();
  private boolean showsFile;

  @Override
  protected void createContent(Composite parent) {
    LayerPane content =
        new LayerPane(parent, this::choose, this::markersIn, LayerView::tellWatchers);
    pane = content;
    replanning = new WhenVisible(content.canvas(), this::plan);
    IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
    content.contributeTo(tools);
    tools.add(closeFile);
    closeFile.setVisible(false);
    Overlays.onChange(parent, content.canvas()::changed);
    parent.addDisposeListener(event -> forget());
  }

  @Override
  public void showSliceFile(Path path) {
    forget();
    showsFile = true;
    offerToClose(true);
    setContentDescription(path.getFileName().toString());
    showContent();
    tellWatchers();
    pane().clear("Reading " + path.getFileName() + "…");
    List<String> warnings = new ArrayList<>();
    opening.start(
        progress -> open(path, warnings, progress),
        opened -> {
          file = Optional.of(opened);
          setContentDescription(
              path.getFileName()
                  + ": "
                  + opened.description()
                  + (opened instanceof ScanFile
                      ? ""
                      : ", " + Scales.text(opened.volume(), 5) + " mm³"));
          if (opened.layerCount() == 0) {
            pane().clear("The file has no layers.");
          } else {
            pane().show(new LayerStack.Stored(opened), 0);
            pane().setWarning(String.join("\n", warnings));
          }
        },
        pane()::clear);
  }

  @Override
  protected void designSwitched() {
    // A slice file stays until it is closed, or another design is opened.
    if (showsFile && design().isEmpty()) {
      showContent();
    } else {
      showDesign();
    }
  }

  @Override
  protected void designChanged(OpenDesign changed, DesignChange change) {
    if (showsFile) {
      if (change == DesignChange.FINDINGS && changed.focusedFinding().isPresent()) {
        showDesign();
      }
      return;
    }
    if (change == DesignChange.SNAPSHOT) {
      Objects.requireNonNull(replanning).request();
    } else if (change == DesignChange.LAYER) {
      pane().select(changed.layer());
    } else if (change == DesignChange.FINDINGS) {
      revealFinding(changed);
      pane().canvas().changed();
    }
  }

  @Override
  protected String emptyMessage() {
    return "Open a design or a slice file to see its layers.";
  }

  /** The design's z of the layer that a page shows of it; none while the view is out of sight. */
  public static OptionalDouble heightIn(IWorkbenchPage page, OpenDesign open) {
    IViewReference reference = page.findViewReference(ExtensionIds.LAYER_VIEW);
    return reference != null
            && reference.getPart(false) instanceof LayerView view
            && page.isPartVisible(view)
        ? view.heightIn(open)
        : OptionalDouble.empty();
  }

  /** Runs an action, while a control lives, when that height changes. */
  public static void onHeightChange(IWorkbenchPage page, Control owner, Runnable action) {
    IPartListener2 visibility =
        new IPartListener2() {
          @Override
          @NonNullByDefault({})
          public void partVisible(IWorkbenchPartReference part) {
            partHidden(part);
          }

          @Override
          @NonNullByDefault({})
          public void partHidden(IWorkbenchPartReference part) {
            if (part.getId().equals(ExtensionIds.LAYER_VIEW)) {
              UiThread.later(owner, action);
            }
          }
        };
    page.addPartListener(visibility);
    WATCHERS.add(action);
    owner.addDisposeListener(
        event -> {
          page.removePartListener(visibility);
          WATCHERS.remove(action);
        });
  }

  private static void tellWatchers() {
    List.copyOf(WATCHERS).forEach(Runnable::run);
  }

  private OptionalDouble heightIn(OpenDesign open) {
    return sliced.isPresent() && design().equals(Optional.of(open))
        ? OptionalDouble.of(
            sliced.get().plan().sampleHeight(Math.min(open.layer(), sliced.get().count() - 1)))
        : OptionalDouble.empty();
  }

  private static SliceFile open(Path path, List<String> warnings, Progress progress) {
    SliceFile opened = OsgiServices.formats().openSlices(path, warnings::add);
    if (progress.isCancelled()) {
      opened.close();
    }
    return opened;
  }

  private void showDesign() {
    forget();
    offerToClose(false);
    setContentDescription("");
    pane().clear("Slicing…");
    if (design().isEmpty()) {
      showMessage(emptyMessage());
    } else {
      Objects.requireNonNull(replanning).request();
    }
  }

  private void plan() {
    if (showsFile || design().isEmpty()) {
      return;
    }
    OpenDesign open = design().get();
    if (open.snapshot().isEmpty()) {
      pane()
          .clear(
              open.failure()
                  .map(cause -> "The design cannot be sliced yet. " + cause)
                  .orElse("Slicing…"));
      return;
    }
    CompiledDesign compiled = open.snapshot().get().compiled();
    planning.start(
        progress -> LayerStack.Sliced.of(compiled, progress),
        stack -> {
          sliced = Optional.of(stack);
          pane().show(stack, open.layer());
          pane()
              .setWarning(
                  open.failure().map(cause -> "This is the last valid state. " + cause).orElse(""));
          revealFinding(open);
        },
        cause -> {
          sliced = Optional.empty();
          pane().clear(cause);
        });
  }

  private void revealFinding(OpenDesign open) {
    if (sliced.isPresent() && open.focusedFinding().isPresent()) {
      Vec3 position = open.focusedFinding().get().position();
      open.setLayer(sliced.get().layerAt(position.z()));
      pane().closeInOn(position);
    }
  }

  private void choose(int layer) {
    if (showsFile) {
      pane().select(layer);
    } else {
      design().ifPresent(open -> open.setLayer(layer));
    }
  }

  private List<Overlay.Marker> markersIn(int layer) {
    if (sliced.isEmpty() || design().isEmpty()) {
      return List.of();
    }
    LayerStack.Sliced stack = sliced.get();
    return Overlays.combined(design().get()).markers().stream()
        .filter(marker -> Math.abs(stack.layerAt(marker.position().z()) - layer) <= 1)
        .toList();
  }

  private void forget() {
    planning.cancel();
    opening.cancel();
    pane().stop();
    file.ifPresent(SliceFile::close);
    file = Optional.empty();
    sliced = Optional.empty();
    showsFile = false;
  }

  private LayerPane pane() {
    return Objects.requireNonNull(pane);
  }

  private void offerToClose(boolean offered) {
    if (closeFile.isVisible() != offered) {
      closeFile.setVisible(offered);
      getViewSite().getActionBars().getToolBarManager().update(true);
      getViewSite().getActionBars().updateActionBars();
    }
  }
}
