package org.strutwork.ui.projects.internal;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.core.Progress;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.MonitorProgress;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.markers.DesignMarkers;

/** Validates a design whenever it, or a file that it refers to, has changed. */
public final class DesignBuilder extends IncrementalProjectBuilder {
  private final Map<IFile, List<Path>> inputs = new HashMap<>();

  @Override
  @NonNullByDefault({})
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    Set<IResource> changed = new HashSet<>();
    boolean unknown = kind == FULL_BUILD;
    for (IProject project : watched()) {
      IResourceDelta delta = getDelta(project);
      // The files of a project that is gone have no location to compare.
      unknown |= delta == null || delta.getKind() == IResourceDelta.REMOVED;
      if (delta != null) {
        changed.addAll(changedFiles(delta));
      }
    }
    Set<Path> locations =
        changed.stream()
            .filter(file -> file.getLocation() != null)
            .map(file -> file.getLocation().toPath())
            .collect(Collectors.toSet());
    List<IFile> designs = DesignResources.within(getProject());
    inputs.keySet().retainAll(designs);
    // The shared compiler remembers few designs, and those should be the open ones.
    DesignCompiler compiler = new DesignCompiler(OsgiServices.formats());
    SubMonitor steps = SubMonitor.convert(monitor, designs.size());
    for (IFile design : designs) {
      boolean stale =
          unknown
              || changed.contains(design)
              || !inputs.containsKey(design)
              || !Collections.disjoint(inputs.get(design), locations);
      SubMonitor step = steps.split(1);
      if (stale && !DesignMarkers.isClaimed(design)) {
        List<Map<String, Object>> markers =
            validate(design, compiler, new MonitorProgress(step, design.getName()));
        if (!DesignMarkers.isClaimed(design) && design.exists()) {
          DesignMarkers.replace(design, ExtensionIds.PROBLEM_MARKER, markers);
        }
      }
    }
    return watched().stream()
        .filter(project -> !project.equals(getProject()))
        .toArray(IProject[]::new);
  }

  /** This project, and the others that hold an input or would if they were there. */
  private Set<IProject> watched() {
    IWorkspaceRoot root = getProject().getWorkspace().getRoot();
    Path workspace = root.getLocation().toPath();
    Set<IProject> projects = new HashSet<>(Set.of(getProject()));
    for (Path input : inputs.values().stream().flatMap(List::stream).distinct().toList()) {
      Stream.of(root.findFilesForLocationURI(input.toUri()))
          .map(IFile::getProject)
          .forEach(projects::add);
      if (input.startsWith(workspace) && input.getNameCount() > workspace.getNameCount() + 1) {
        projects.add(root.getProject(input.getName(workspace.getNameCount()).toString()));
      }
    }
    return projects;
  }

  /** Only markers change, so saving need not wait for a build. */
  @Override
  @NonNullByDefault({})
  public ISchedulingRule getRule(int kind, Map<String, String> arguments) {
    return null;
  }

  private List<Map<String, Object>> validate(
      IFile file, DesignCompiler compiler, Progress progress) {
    Path path = file.getLocation().toPath();
    inputs.put(file, List.of());
    try {
      Design design = DesignFiles.load(path);
      inputs.put(file, compiler.dependencies(design, path).stream().map(Path::normalize).toList());
      return DesignMarkers.ofProblems(compiler.validate(design, path, progress));
    } catch (CancellationException cancelled) {
      inputs.remove(file);
      throw new OperationCanceledException();
    } catch (RuntimeException | OutOfMemoryError failure) {
      return List.of(DesignMarkers.ofUnreadable(FailureMessages.explain(failure)));
    }
  }

  private static Set<IResource> changedFiles(IResourceDelta delta) throws CoreException {
    Set<IResource> files = new HashSet<>();
    delta.accept(
        change -> {
          if (change.getResource() instanceof IFile file
              && (change.getKind() != IResourceDelta.CHANGED
                  || change.getFlags() != IResourceDelta.MARKERS)) {
            files.add(file);
          }
          return true;
        });
    return files;
  }
}
