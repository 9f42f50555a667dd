package org.strutwork.ui.views.internal.scene;

import java.nio.file.Path;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.annotate.Png;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.Dialogs;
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
                BackgroundTask.shown("Saving the picture")
                    .start(
                        progress -> write(scene, Path.of(name)),
                        file -> {},
                        cause -> Dialogs.error(null, "Save Picture", cause));
              }
            });
  }

  private static Path write(Scene scene, Path file) {
    byte[] png = Png.annotated(SharedRenderer.get().picture(scene, ZOOM), scene);
    AtomicFile.write(file, stream -> stream.write(png));
    return file;
  }
}
