package org.strutwork.ui.application.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.TrayDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.ExtensionIds;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.UiThread;
import org.strutwork.ui.projects.internal.opening.Opener;

/** Sets the workbench up, and saves the workspace when it closes. */
final class Advisor extends WorkbenchAdvisor {
  private final List<Path> paths;
  private final OpenRequests requests;

  Advisor(List<Path> paths, OpenRequests requests) {
    this.paths = paths;
    this.requests = requests;
  }

  @Override
  @NonNullByDefault({})
  public void initialize(IWorkbenchConfigurer configurer) {
    configurer.setSaveAndRestore(true);
    IDE.registerAdapters();
    PlatformImages.declare(configurer);
    TrayDialog.setDialogHelpAvailable(false);
  }

  @Override
  public String getInitialWindowPerspectiveId() {
    return ExtensionIds.DESIGN_PERSPECTIVE;
  }

  @Override
  public IAdaptable getDefaultPageInput() {
    return ResourcesPlugin.getWorkspace().getRoot();
  }

  @Override
  @NonNullByDefault({})
  public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(
      IWorkbenchWindowConfigurer configurer) {
    return new WindowAdvisor(configurer);
  }

  @Override
  public void postStartup() {
    Themes.follow();
    Clutter.removePreferencePages();
    UiThread.later(() -> open(paths));
    requests.listen(this::open);
  }

  @Override
  public void postShutdown() {
    Job.getJobManager().cancel(BackgroundTask.FAMILY);
    Job.getJobManager().cancel(ResourcesPlugin.FAMILY_AUTO_BUILD);
    try {
      ResourcesPlugin.getWorkspace().save(true, null);
    } catch (CoreException failure) {
      FailureMessages.log(failure);
    }
  }

  private void open(List<Path> wanted) {
    IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    window.getShell().forceActive();
    if (wanted.isEmpty() && ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0) {
      window.getWorkbench().getIntroManager().showIntro(window, false);
    }
    if (window.getActivePage().getActiveEditor() != null) {
      Optional.ofNullable(
              ResourceUtil.getFile(window.getActivePage().getActiveEditor().getEditorInput()))
          .ifPresent(file -> BasicNewResourceWizard.selectAndReveal(file, window));
    }
    wanted.forEach(path -> Opener.open(window, path));
  }
}
