package org.strutwork.ui.application.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.UiThread;

/** Lets a second start hand its files to the workbench that holds the workspace. */
final class OpenRequests {
  private static final int INTERVAL_MILLIS = 500;
  private static final String ENDING = ".request";

  private final Path folder;

  OpenRequests(Path workspace) {
    folder = workspace.resolve(".metadata").resolve("open-requests");
  }

  void send(List<Path> paths) throws IOException {
    Files.createDirectories(folder);
    Path draft = Files.createTempFile(folder, "open", "");
    Files.write(draft, paths.stream().map(path -> path.toUri().toString()).toList());
    Files.move(draft, Path.of(draft + ENDING), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Hands each request to a listener on the UI thread, for as long as the workbench runs. */
  void listen(Consumer<List<Path>> listener) {
    Job poll =
        new Job("Looking for files to open") {
          @Override
          @NonNullByDefault({})
          protected IStatus run(IProgressMonitor monitor) {
            try {
              take(listener);
              schedule(INTERVAL_MILLIS);
            } catch (IOException failure) {
              FailureMessages.log(failure);
            }
            return Status.OK_STATUS;
          }

          @Override
          public boolean shouldSchedule() {
            return PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
          }
        };
    poll.setSystem(true);
    poll.schedule();
  }

  private void take(Consumer<List<Path>> listener) throws IOException {
    Files.createDirectories(folder);
    try (java.nio.file.DirectoryStream<Path> requests =
        Files.newDirectoryStream(folder, "*" + ENDING)) {
      for (Path request : requests) {
        List<Path> paths =
            Files.readAllLines(request).stream()
                .map(line -> Path.of(java.net.URI.create(line)))
                .toList();
        Files.delete(request);
        UiThread.later(() -> listener.accept(paths));
      }
    }
  }
}
