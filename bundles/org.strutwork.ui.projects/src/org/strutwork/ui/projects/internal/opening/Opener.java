package org.strutwork.ui.projects.internal.opening;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.WorkbenchException;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.internal.pack.Pack;
import org.strutwork.formats.Formats;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.SliceReader;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.Modal;
import org.strutwork.ui.internal.MonitorProgress;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.SliceFileViewer;
import org.strutwork.ui.internal.forms.FileChooser;
import org.strutwork.ui.projects.internal.Projects;
import org.strutwork.ui.projects.internal.wizards.NewDesignWizard;

/**
 * Opens whatever a path names: a design, a pack, a project, slices, or a part to make a design of.
 */
public final class Opener {
  private Opener() {}

  public static void open(IWorkbenchWindow window, Path path) {
    Path absolute = path.toAbsolutePath().normalize();
    if (!Files.exists(absolute)) {
      Dialogs.error(window.getShell(), "Open", absolute + " does not exist.");
    } else if (Files.isDirectory(absolute)
        || String.valueOf(absolute.getFileName())
            .toLowerCase(Locale.ROOT)
            .endsWith("." + DesignResources.EXTENSION)) {
      openDesigns(window, absolute);
    } else if (Pack.isNamedAsOne(absolute)) {
      openPack(window, absolute);
    } else if (holdsSlices(window, absolute)) {
      openSlices(window, absolute);
    } else {
      NewDesignWizard.open(window, Optional.of(absolute));
    }
  }

  /** Asks for a file, and opens it. */
  public static void browse(IWorkbenchWindow window) {
    Set<String> extensions =
        new LinkedHashSet<>(List.of(DesignResources.EXTENSION, Pack.EXTENSION));
    extensions.addAll(FileChooser.extensions("part"));
    extensions.addAll(FileChooser.extensions("skeleton"));
    extensions.addAll(OsgiServices.formats().extensions(SliceReader.class));
    FileChooser.open(window.getShell(), "Open", List.copyOf(extensions), null)
        .ifPresent(file -> open(window, file));
  }

  public static void newDesign(IWorkbenchWindow window) {
    NewDesignWizard.open(window, Optional.empty());
  }

  private static void openDesigns(IWorkbenchWindow window, Path path) {
    List<IFile> designs = new ArrayList<>();
    Modal.run(
        window.getShell(),
        "Open",
        monitor -> designs.addAll(DesignResources.within(Projects.adopt(path))));
    designs.stream().findFirst().ifPresent(design -> Projects.edit(window, design));
  }

  private static void openPack(IWorkbenchWindow window, Path file) {
    List<IFile> designs = new ArrayList<>();
    Modal.run(
        window.getShell(),
        "Open",
        monitor -> designs.add(Projects.unpack(file, new MonitorProgress(monitor, "Unpacking"))));
    designs.forEach(design -> Projects.edit(window, design));
  }

  /** A 3MF file can hold slices, a part or a skeleton, so it has to be looked into. */
  private static boolean holdsSlices(IWorkbenchWindow window, Path file) {
    Formats formats = OsgiServices.formats();
    if (formats.find(SliceReader.class, file).isEmpty()) {
      return false;
    }
    AtomicBoolean slices = new AtomicBoolean(true);
    if (formats.find(PartReader.class, file).isPresent()) {
      Modal.run(
          window.getShell(),
          "Open",
          monitor -> {
            try {
              formats.openSlices(file, warning -> {}).close();
            } catch (StrutworkException noSlices) {
              slices.set(false);
            }
          });
    }
    return slices.get();
  }

  private static void openSlices(IWorkbenchWindow window, Path file) {
    Projects.closeWelcome();
    try {
      IWorkbenchPage page =
          window.getWorkbench().showPerspective(ExtensionIds.SLICE_PERSPECTIVE, window);
      ((SliceFileViewer) page.showView(ExtensionIds.LAYER_VIEW)).showSliceFile(file);
    } catch (WorkbenchException failure) {
      FailureMessages.show(window.getShell(), "Open", failure);
    }
  }
}
