package org.strutwork.ui.projects.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Modal;

/**
 * A design that comes with Strutwork.
 *
 * @param file its name in the project of examples
 */
public record Example(String file, String title, String description) {
  private static final String FOLDER = "/examples/";
  private static final String PROJECT = "Examples";

  /** Reads the examples, which are small. */
  public static List<Example> all() {
    List<Example> examples = new ArrayList<>();
    Set<String> filled = new HashSet<>();
    for (URL entry : entries(FOLDER, "*." + DesignResources.EXTENSION)) {
      String file = entry.getPath().substring(FOLDER.length());
      Design design = LatticeXml.parse(bytesOf(entry), Path.of(file));
      if (!design.getParts().isEmpty()) {
        filled.add(file);
      }
      examples.add(
          new Example(
              file,
              Objects.requireNonNullElse(design.getName(), file),
              Objects.requireNonNullElse(design.getDescription(), "")));
    }
    // Filled parts show more than the studies of single struts do.
    examples.sort(
        Comparator.comparing((Example example) -> !filled.contains(example.file()))
            .thenComparing(Example::title));
    return examples;
  }

  /** Copies the examples into a project, but not over the user's changes, and opens this one. */
  public boolean open(IWorkbenchWindow window) {
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(PROJECT);
    boolean copied = Modal.run(window.getShell(), "Open Example", monitor -> copyAll(project));
    if (copied) {
      Projects.edit(window, project.getFile(file));
    }
    return copied;
  }

  private static void copyAll(IProject project) throws CoreException {
    Projects.ensure(project, Optional.empty());
    List<URL> files = entries(FOLDER, "*." + DesignResources.EXTENSION);
    files.addAll(entries(FOLDER + "parts", "*.*"));
    Path root = project.getLocation().toPath();
    try {
      for (URL entry : files) {
        Path target = root.resolve(entry.getPath().substring(FOLDER.length()));
        if (!Files.exists(target)) {
          Files.createDirectories(target.getParent());
          AtomicFile.write(target, out -> out.write(bytesOf(entry)));
        }
      }
    } catch (IOException failure) {
      throw IoFailures.writing(root, failure);
    }
    project.refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  private static List<URL> entries(String folder, String pattern) {
    java.util.Enumeration<URL> found =
        FrameworkUtil.getBundle(Example.class).findEntries(folder, pattern, false);
    return found == null ? new ArrayList<>() : Collections.list(found);
  }

  private static byte[] bytesOf(URL entry) {
    try (InputStream in = entry.openStream()) {
      return in.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
