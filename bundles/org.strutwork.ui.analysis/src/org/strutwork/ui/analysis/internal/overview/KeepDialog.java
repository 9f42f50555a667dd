package org.strutwork.ui.analysis.internal.overview;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.strutwork.design.internal.variants.Sweep;
import org.strutwork.design.internal.variants.Variant;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Modal;

/** Asks for a name, and writes a run of a sweep as a design beside its original. */
final class KeepDialog {
  private static final String TITLE = "Keep as Design";

  private KeepDialog() {}

  /** The file, unless the user cancelled or it could not be written. */
  static Optional<Path> keep(Shell shell, DesignEntry original, Variant variant) {
    String suggestion =
        DesignResources.stem(original.file()) + "_" + Sweep.inName(variant.values());
    InputDialog dialog =
        new InputDialog(
            shell,
            TITLE,
            LegacyActionTools.escapeMnemonics(
                "Name of the new design, beside " + original.file().getFileName() + ":"),
            suggestion,
            name -> objection(original, name));
    if (dialog.open() != Window.OK) {
      return Optional.empty();
    }
    Path target = original.file().resolveSibling(fileName(dialog.getValue()));
    boolean written =
        Modal.run(
            shell,
            TITLE,
            monitor -> {
              variant.keepAs(target);
              DesignResources.refresh(target);
              IFile beside = beside(original, dialog.getValue());
              if (original.resource().isLinked() && !beside.exists()) {
                beside.createLink(target.toUri(), IResource.NONE, null);
              }
            });
    return written ? Optional.of(target) : Optional.empty();
  }

  private static @Nullable String objection(DesignEntry original, String name) {
    if (name.isBlank()) {
      return "Enter a name.";
    } else if (name.matches(".*[\\\\/:*?\"<>|\\p{Cntrl}].*")) {
      return "A name cannot have any of \\ / : * ? \" < > |";
    }
    return Files.exists(original.file().resolveSibling(fileName(name)))
            || beside(original, name).exists()
        ? "A design of this name exists."
        : null;
  }

  private static IFile beside(DesignEntry original, String name) {
    return original.resource().getParent().getFile(IPath.fromPortableString(fileName(name)));
  }

  private static String fileName(String typed) {
    String ending = "." + DesignResources.EXTENSION;
    return typed.strip().endsWith(ending) ? typed.strip() : typed.strip() + ending;
  }
}
