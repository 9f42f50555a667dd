package org.strutwork.ui.projects.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.design.internal.pack.Unpacking;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;

/** Makes lattice projects, and brings files into them. */
public final class Projects {
  /** Holds links to what was opened from elsewhere, so that nothing is written beside it. */
  private static final String LINKS = "Linked Files";

  private Projects() {}

  /** Creates, opens and gives the nature to a project, as far as it needs them. */
  public static void ensure(IProject project, Optional<IPath> location) throws CoreException {
    if (!project.exists()) {
      IProjectDescription description =
          project.getWorkspace().newProjectDescription(project.getName());
      location.ifPresent(description::setLocation);
      project.create(description, null);
    }
    project.open(null);
    if (!project.hasNature(LatticeNature.ID)) {
      IProjectDescription description = project.getDescription();
      description.setNatureIds(
          Stream.concat(Stream.of(LatticeNature.ID), Stream.of(description.getNatureIds()))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  /** The resource for a file or folder anywhere on disk. */
  public static IResource adopt(Path path) throws CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    IResource[] known =
        Files.isDirectory(path)
            ? root.findContainersForLocationURI(path.toUri())
            : root.findFilesForLocationURI(path.toUri());
    for (IResource resource : known) {
      if (resource.getProject() != null) {
        resource.getProject().open(null);
        resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        return resource;
      }
    }
    if (Files.exists(path.resolve(IProjectDescription.DESCRIPTION_FILE_NAME))) {
      IProject project = root.getProject(freeName(root, path));
      ensure(project, Optional.of(IPath.fromPath(path)));
      return project;
    }
    return link(root.getProject(LINKS), path);
  }

  /** Makes a new project of a packed design, and gives that design. */
  public static IFile unpack(Path pack, Progress progress) throws CoreException {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    Path workspace = root.getLocation().toPath();
    String stem = DesignResources.stem(pack);
    String name = stem;
    for (int number = 2;
        root.getProject(name).exists() || Files.exists(workspace.resolve(name));
        number++) {
      name = stem + "-" + number;
    }
    Path design = Unpacking.into(workspace.resolve(name), pack, progress);
    IProject project = root.getProject(name);
    ensure(project, Optional.empty());
    return project.getFile(String.valueOf(design.getFileName()));
  }

  /** Opens a design in its editor, and shows it among the projects. */
  public static void edit(IWorkbenchWindow window, IFile design) {
    closeWelcome();
    try {
      BasicNewResourceWizard.selectAndReveal(design, window);
      IDE.openEditor(window.getActivePage(), design, ExtensionIds.DESIGN_EDITOR);
    } catch (PartInitException failure) {
      FailureMessages.show(window.getShell(), "Open", failure);
    }
  }

  public static void closeWelcome() {
    org.eclipse.ui.intro.IIntroManager intro = PlatformUI.getWorkbench().getIntroManager();
    if (intro.getIntro() != null) {
      intro.closeIntro(intro.getIntro());
    }
  }

  /**
   * Puts copies of files into a folder, unless they are there, and never over other files. Names
   * that are taken get one number for all, so that the copies still find each other.
   *
   * @return where the first file now is
   */
  public static Path copyInto(Path folder, List<Path> files) {
    Path first = files.get(0);
    if (first.startsWith(folder)) {
      return first;
    }
    try {
      int number = 1;
      while (!canTake(folder, files, number)) {
        number++;
      }
      for (Path file : files) {
        Path target = folder.resolve(numbered(file, number));
        if (!Files.exists(target)) {
          AtomicFile.write(target, out -> Files.copy(file, out));
        }
      }
      return folder.resolve(numbered(first, number));
    } catch (IOException failure) {
      throw new StrutworkException(
          first + " could not be copied into the project: " + failure.getMessage(), failure);
    }
  }

  private static boolean canTake(Path folder, List<Path> files, int number) throws IOException {
    for (Path file : files) {
      Path target = folder.resolve(numbered(file, number));
      if (Files.exists(target) && Files.mismatch(file, target) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static IResource link(IProject project, Path path) throws CoreException {
    ensure(project, Optional.empty());
    String name = freeName(project, path);
    if (Files.isDirectory(path)) {
      project.getFolder(name).createLink(path.toUri(), IResource.NONE, null);
    } else {
      project.getFile(name).createLink(path.toUri(), IResource.NONE, null);
    }
    return project.findMember(name);
  }

  private static String freeName(IContainer parent, Path path) {
    int number = 1;
    while (parent.findMember(numbered(path, number)) != null) {
      number++;
    }
    return numbered(path, number);
  }

  /** A file's own name for 1, and otherwise one such as "gear-2.stl". */
  private static String numbered(Path file, int number) {
    String name = String.valueOf(file.getFileName());
    String stem = DesignResources.stem(file);
    return number == 1 ? name : stem + "-" + number + name.substring(stem.length());
  }
}
