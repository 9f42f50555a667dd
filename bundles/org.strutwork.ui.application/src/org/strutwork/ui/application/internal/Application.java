package org.strutwork.ui.application.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.strutwork.core.StrutworkException;
import org.strutwork.ui.internal.UiThread;

/** Starts the workbench, and opens the files and projects named on the command line. */
public final class Application implements IApplication {
  private static final Integer FAILED = 1;

  @Override
  @NonNullByDefault({})
  public Object start(IApplicationContext context) throws IOException {
    // Otherwise the launcher answers any other exit code with a page of its own arguments.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // A test harness passes options of its own.
    List<Path> paths =
        Stream.of(arguments)
            .takeWhile(word -> !word.startsWith("-"))
            .map(word -> Path.of(word).toAbsolutePath())
            .toList();
    org.eclipse.osgi.service.datalocation.Location workspace = Platform.getInstanceLocation();
    Path folder = Path.of(workspace.getURL().getPath().replaceFirst("^/(?=\\w:)", ""));
    OpenRequests requests = new OpenRequests(folder);
    try {
      Files.createDirectories(folder);
      if (!workspace.lock()) {
        requests.send(paths);
        System.err.println(
            "strutwork: The workbench is already running, and was asked to take over.");
        return EXIT_OK;
      }
    } catch (IOException | StrutworkException failure) {
      return fail(
          "The workspace " + folder + " cannot be written to (" + failure.getMessage() + ").");
    }
    try {
      return run(paths, requests);
    } finally {
      workspace.release();
    }
  }

  private static Object run(List<Path> paths, OpenRequests requests) throws IOException {
    Display.setAppName("Strutwork");
    Themes.prepareGtk();
    Display display;
    try {
      display = PlatformUI.createDisplay();
    } catch (SWTError | LinkageError noDisplay) {
      return fail(
          "The workbench needs a desktop (on Linux, a display and GTK 3). Run \"strutwork --help\""
              + " for the commands that work without one.");
    }
    try {
      PlatformUI.createAndRunWorkbench(display, new Advisor(paths, requests));
      return EXIT_OK;
    } finally {
      display.dispose();
    }
  }

  private static Object fail(String sentence) {
    System.err.println("strutwork: " + sentence);
    return FAILED;
  }

  @Override
  public void stop() {
    UiThread.later(() -> PlatformUI.getWorkbench().close());
  }
}
