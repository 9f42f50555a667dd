package org.strutwork.ui.editor.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Windows;
import org.strutwork.ui.internal.forms.FileChooser;

/**
 * Points a design at a file that is no longer where its path says.
 *
 * @param path as the design has it
 */
record MissingFile(String path) {
  private static final int MOST_NAMESAKES = 5;

  String name() {
    return path.substring(folderOf(path).length());
  }

  /** The workspace's files of the same name, in whichever letter case. */
  List<IFile> namesakes() {
    List<IFile> found = new ArrayList<>();
    try {
      ResourcesPlugin.getWorkspace()
          .getRoot()
          .accept(
              proxy -> {
                if (proxy.getType() == IResource.FILE && proxy.getName().equalsIgnoreCase(name())) {
                  found.add((IFile) proxy.requestResource());
                }
                return true;
              },
              IResource.NONE);
    } catch (CoreException failure) {
      FailureMessages.log(failure);
    }
    return found.stream()
        .filter(file -> file.getLocation() != null && file.getLocation().toFile().isFile())
        .limit(MOST_NAMESAKES)
        .toList();
  }

  /** Asks where the file is. */
  void locate(OpenDesign design) {
    Set<String> extensions = new LinkedHashSet<>();
    Elements.forEachPath(
        design.model(),
        (element, attribute) -> {
          if (path.equals(element.eGet(attribute))) {
            extensions.addAll(FileChooser.extensions(Meta.fileKind(attribute).orElseThrow()));
          }
        });
    Shell shell =
        Objects.requireNonNullElse(
            Display.getCurrent().getActiveShell(), Windows.active().getShell());
    FileChooser.open(shell, "Locate " + name(), List.copyOf(extensions), design.path().getParent())
        .ifPresent(found -> replace(design, found));
  }

  /** Files tend to move together, so the others that are missing from its folder come along. */
  void replace(OpenDesign design, Path found) {
    Path file = design.path();
    design.edit(
        "Locate " + name(),
        () ->
            Elements.forEachPath(
                design.model(),
                (element, attribute) ->
                    successorOf((String) element.eGet(attribute), file, found)
                        .ifPresent(
                            input ->
                                element.eSet(attribute, DesignFiles.relativePath(file, input)))));
  }

  private Optional<Path> successorOf(String other, Path design, Path found) {
    if (other.equals(path)) {
      return Optional.of(found);
    }
    try {
      Path beside = DesignFiles.resolve(found, new MissingFile(other).name());
      boolean movedToo =
          folderOf(other).equals(folderOf(path))
              && !Files.exists(DesignFiles.resolve(design, other))
              && Files.isRegularFile(beside);
      return movedToo ? Optional.of(beside) : Optional.empty();
    } catch (StrutworkException notAPath) {
      return Optional.empty();
    }
  }

  private static String folderOf(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }
}
