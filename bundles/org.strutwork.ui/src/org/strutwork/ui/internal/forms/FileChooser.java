package org.strutwork.ui.internal.forms;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.strutwork.design.DesignFiles;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.ScalarReader;
import org.strutwork.formats.SkeletonReader;
import org.strutwork.ui.internal.OsgiServices;

/** The system's file dialogs, with filters from the installed formats. */
public final class FileChooser {
  private FileChooser() {}

  /**
   * The extensions for a kind of file that a design refers to: "part", "skeleton", "design" or
   * "samples".
   */
  public static List<String> extensions(String kind) {
    if (kind.equals("design")) {
      return List.of(DesignFiles.EXTENSION);
    }
    return OsgiServices.formats()
        .extensions(
            switch (kind) {
              case "part" -> PartReader.class;
              case "skeleton" -> SkeletonReader.class;
              default -> ScalarReader.class;
            });
  }

  public static Optional<Path> open(
      Shell shell, String title, List<String> extensions, @Nullable Path folder) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText(title);
    if (folder != null) {
      dialog.setFilterPath(folder.toString());
    }
    // GTK's patterns mind the letter case, and CAD programs often write .STL.
    String patterns =
        extensions.stream()
            .map(each -> "*." + each + ";*." + each.toUpperCase(Locale.ROOT))
            .collect(Collectors.joining(";"));
    dialog.setFilterExtensions(new String[] {patterns, "*"});
    dialog.setFilterNames(new String[] {"*." + String.join(", *.", extensions), "All files"});
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  public static Optional<Path> save(Shell shell, String title, Path suggestion) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(String.valueOf(suggestion.getParent()));
    dialog.setFileName(String.valueOf(suggestion.getFileName()));
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }
}
