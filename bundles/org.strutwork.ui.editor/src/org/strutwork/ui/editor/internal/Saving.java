package org.strutwork.ui.editor.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.internal.Modal;
import org.strutwork.ui.internal.OpenDesign;

/** Writes a design off the UI thread, while the window takes no input. */
final class Saving {
  private Saving() {}

  static boolean save(Shell shell, OpenDesign design, Optional<IFile> file) {
    AtomicBoolean edited = new AtomicBoolean();
    Consumer<DesignChange> watch =
        change -> edited.compareAndSet(false, change == DesignChange.MODEL);
    Path path = design.path();
    design.addListener(watch);
    boolean saved =
        write(
            shell,
            file,
            () -> {
              byte[] bytes = design.read(LatticeXml::toBytes);
              AtomicFile.write(path, out -> out.write(bytes));
            });
    design.removeListener(watch);
    // A background job may have applied its result meanwhile, and the file may lack it.
    if (saved && !edited.get()) {
      design.markSaved();
    }
    return saved;
  }

  /** Asks where, and writes a copy whose relative paths still lead to the same files. */
  static Optional<IFile> saveAs(Shell shell, OpenDesign design, Optional<IFile> original) {
    SaveAsDialog dialog = new SaveAsDialog(shell);
    original.ifPresentOrElse(
        dialog::setOriginalFile,
        () -> dialog.setOriginalName(String.valueOf(design.path().getFileName())));
    if (dialog.open() != Window.OK) {
      return Optional.empty();
    }
    IPath chosen = dialog.getResult();
    boolean named = DesignResources.EXTENSION.equalsIgnoreCase(chosen.getFileExtension());
    IFile file =
        ResourcesPlugin.getWorkspace()
            .getRoot()
            .getFile(named ? chosen : chosen.addFileExtension(DesignResources.EXTENSION));
    if (!named
        && file.exists()
        && !Dialogs.ask(shell, "Save As", "Replace " + file.getName() + "?")) {
      return Optional.empty();
    }
    Path from = design.path();
    Path to = file.getLocation().toPath();
    Runnable copy =
        () -> {
          Design moved = LatticeXml.parse(design.read(LatticeXml::toBytes), from);
          DesignFiles.relocate(moved, from, to);
          DesignFiles.save(moved, to);
        };
    return write(shell, Optional.of(file), copy) ? Optional.of(file) : Optional.empty();
  }

  private static boolean write(Shell shell, Optional<IFile> file, Runnable writer) {
    return Modal.run(
        shell,
        "The design was not saved",
        monitor -> {
          writer.run();
          if (file.isPresent()) {
            file.get().refreshLocal(IResource.DEPTH_ZERO, null);
          }
        });
  }
}
