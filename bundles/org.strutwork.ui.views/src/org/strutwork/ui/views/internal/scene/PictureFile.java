package org.strutwork.ui.views.internal.scene;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.strutwork.render.internal.Scene;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Dialogs;
import org.strutwork.ui.views.internal.canvas.LabelledPicture;
import org.strutwork.ui.views.internal.canvas.SceneCanvas;
import org.strutwork.ui.views.internal.canvas.SharedRenderer;

/** Saves what the 3D view shows. */
final class PictureFile {
  private static final double ZOOM = 2;

  private PictureFile() {}

  /** Asks for a file beside the design, and draws the picture into it in the background. */
  static void save(SceneCanvas canvas, Path design) {
    FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
    dialog.setText("Save Picture");
    dialog.setFilterExtensions(new String[] {"*.png"});
    dialog.setFilterPath(design.toAbsolutePath().getParent().toString());
    dialog.setFileName(DesignResources.stem(design) + ".png");
    dialog.setOverwrite(true);
    canvas
        .scene()
        .ifPresent(
            scene -> {
              String name = dialog.open();
              if (name != null) {
                write(scene, Path.of(name));
              }
            });
  }

  /** Only the labels are drawn on the UI thread, between two steps in the background. */
  private static void write(Scene scene, Path file) {
    BackgroundTask task = BackgroundTask.shown("Saving the picture");
    Consumer<String> failed = cause -> Dialogs.error(null, "Save Picture", cause);
    task.start(
        progress -> SharedRenderer.get().picture(scene, ZOOM),
        pixels -> {
          LabelledPicture picture = LabelledPicture.of(Display.getDefault(), pixels, scene);
          task.start(progress -> picture.write(file), written -> {}, failed);
        },
        failed);
  }
}
