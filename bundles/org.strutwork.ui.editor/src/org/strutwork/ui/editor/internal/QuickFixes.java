package org.strutwork.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IMarkerResolutionRelevance;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.strutwork.design.internal.validation.QuickFix;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.internal.markers.DesignMarkers;

/** Offers a problem's fixes in the Problems view. Each is an edit that can be undone. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
  @Override
  @NonNullByDefault({})
  public boolean hasResolutions(IMarker marker) {
    return !DesignMarkers.fixLabelsOf(marker).isEmpty()
        || DesignMarkers.missingPathOf(marker).isPresent();
  }

  @Override
  @NonNullByDefault({})
  public IMarkerResolution[] getResolutions(IMarker marker) {
    // Opening the editor replaces the markers, so take what this one says first.
    List<Resolution> all = new ArrayList<>();
    DesignMarkers.missingPathOf(marker)
        .map(MissingFile::new)
        .ifPresent(
            missing -> {
              for (IFile namesake : missing.namesakes()) {
                all.add(
                    new Resolution(
                        "Use " + namesake.getFullPath().makeRelative(),
                        1,
                        design -> missing.replace(design, namesake.getLocation().toPath())));
              }
              all.add(new Resolution("Locate " + missing.name() + "…", 0, missing::locate));
            });
    for (String label : DesignMarkers.fixLabelsOf(marker)) {
      Function<Design, List<QuickFix>> fixes = DesignMarkers.fixesOf(marker);
      all.add(
          new Resolution(
              label,
              0,
              design ->
                  fixes.apply(design.model()).stream()
                      .filter(fix -> fix.label().equals(label))
                      .findFirst()
                      .ifPresent(fix -> design.edit(label, fix.edit()))));
    }
    return all.toArray(IMarkerResolution[]::new);
  }

  private record Resolution(String label, int relevance, Consumer<OpenDesign> action)
      implements IMarkerResolution, IMarkerResolutionRelevance {
    @Override
    public int getRelevanceForResolution() {
      return relevance;
    }

    @Override
    public String getLabel() {
      return label;
    }

    @Override
    @NonNullByDefault({})
    public void run(IMarker marker) {
      IWorkbenchWindow window = Windows.active();
      try {
        if (IDE.openEditor(
                window.getActivePage(), (IFile) marker.getResource(), ExtensionIds.DESIGN_EDITOR)
            instanceof DesignEditor editor) {
          editor.whenLoaded(action);
        }
      } catch (PartInitException failure) {
        FailureMessages.show(window.getShell(), "Quick Fix", failure);
      }
    }
  }
}
