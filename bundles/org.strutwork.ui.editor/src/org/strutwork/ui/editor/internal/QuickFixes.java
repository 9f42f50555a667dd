package org.strutwork.ui.editor.internal;

import java.util.List;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.strutwork.design.internal.validation.QuickFix;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.internal.markers.DesignMarkers;

/** Offers a problem's fixes in the Problems view. Each is an edit that can be undone. */
public final class QuickFixes implements IMarkerResolutionGenerator2 {
  @Override
  @NonNullByDefault({})
  public boolean hasResolutions(IMarker marker) {
    return !DesignMarkers.fixLabelsOf(marker).isEmpty();
  }

  @Override
  @NonNullByDefault({})
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return DesignMarkers.fixLabelsOf(marker).stream()
        .map(Resolution::new)
        .toArray(IMarkerResolution[]::new);
  }

  private record Resolution(String label) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return label;
    }

    @Override
    @NonNullByDefault({})
    public void run(IMarker marker) {
      IWorkbenchWindow window = Windows.active();
      // Opening the editor replaces the markers, so take what this one says first.
      Function<Design, List<QuickFix>> fixes = DesignMarkers.fixesOf(marker);
      try {
        if (IDE.openEditor(
                window.getActivePage(), (IFile) marker.getResource(), ExtensionIds.DESIGN_EDITOR)
            instanceof DesignEditor editor) {
          editor.whenLoaded(
              design ->
                  fixes.apply(design.model()).stream()
                      .filter(fix -> fix.label().equals(label))
                      .findFirst()
                      .ifPresent(fix -> design.edit(label, fix.edit())));
        }
      } catch (PartInitException failure) {
        FailureMessages.show(window.getShell(), "Quick Fix", failure);
      }
    }
  }
}
