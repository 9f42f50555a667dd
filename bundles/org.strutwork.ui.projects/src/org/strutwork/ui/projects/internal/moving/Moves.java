package org.strutwork.ui.projects.internal.moving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.CompositeChange;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.FailureMessages;

/** Files and folders that are about to move, and the designs that must change for it. */
final class Moves {
  private final Map<Path, Path> destinations = new HashMap<>();
  private final List<Change> rewrites = new ArrayList<>();

  /** What moves of a link is only the link. */
  void add(IResource resource, Path destination) {
    if (!resource.isLinked() && resource.getLocation() != null) {
      destinations.put(resource.getLocation().toPath(), destination);
    }
  }

  /** Works out the changes, and says what stands in their way. */
  RefactoringStatus prepare() {
    RefactoringStatus status = new RefactoringStatus();
    rewrites.clear();
    List<IFile> unsaved = unsaved();
    try {
      for (IFile file : DesignResources.within(ResourcesPlugin.getWorkspace().getRoot())) {
        prepare(file, unsaved.contains(file), status);
      }
    } catch (CoreException failure) {
      status.addWarning(FailureMessages.explain(failure));
    }
    return status;
  }

  /** To be made before the move, while each design is still where it was found. */
  @Nullable
  Change change() {
    return rewrites.isEmpty()
        ? null
        : new CompositeChange("Update the paths in designs", rewrites.toArray(Change[]::new));
  }

  private void prepare(IFile file, boolean unsaved, RefactoringStatus status) {
    Path path = file.getLocation().toPath();
    try {
      Design design = DesignFiles.load(path);
      if (!follow(design, path)) {
        return;
      } else if (unsaved) {
        status.addFatalError("Save " + file.getName() + " first, as its paths must change.");
      }
      rewrites.add(new Rewrite(file, LatticeXml.toBytes(design)));
    } catch (StrutworkException unreadable) {
      status.addInfo(file.getName() + " cannot be read, so its paths stay as they are.");
    }
  }

  /** Whether any path changed. */
  private boolean follow(Design design, Path file) {
    List<String> changed = new ArrayList<>();
    Elements.forEachPath(
        design,
        (element, attribute) -> {
          String path = (String) element.eGet(attribute);
          Path input = moved(DesignFiles.resolve(file, path).normalize());
          if (!DesignFiles.resolve(moved(file), path).normalize().equals(input)) {
            element.eSet(attribute, DesignFiles.relativePath(moved(file), input));
            changed.add(path);
          }
        });
    return !changed.isEmpty();
  }

  private Path moved(Path file) {
    return destinations.entrySet().stream()
        .filter(move -> file.startsWith(move.getKey()))
        .map(move -> move.getValue().resolve(move.getKey().relativize(file)))
        .findFirst()
        .orElse(file);
  }

  private static List<IFile> unsaved() {
    List<IFile> files = new ArrayList<>();
    PlatformUI.getWorkbench()
        .getDisplay()
        .syncExec(
            () ->
                Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                    .flatMap(window -> Stream.of(window.getPages()))
                    .flatMap(page -> Stream.of(page.getDirtyEditors()))
                    .flatMap(
                        editor -> Stream.ofNullable(ResourceUtil.getFile(editor.getEditorInput())))
                    .forEach(files::add));
    return files;
  }
}
