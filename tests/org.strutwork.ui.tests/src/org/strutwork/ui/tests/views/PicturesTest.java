package org.strutwork.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Scene;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.Ui;
import org.strutwork.ui.tests.driver.Workbench;
import org.strutwork.ui.views.internal.canvas.LabelledPicture;
import org.strutwork.ui.views.internal.canvas.Screens;
import org.strutwork.ui.views.internal.canvas.SharedRenderer;

@ExtendWith(CleanWorkbench.class)
class PicturesTest {
  /** SWT on Windows throws when it draws an image whose size does not follow the zoom. */
  @ParameterizedTest
  @ValueSource(ints = {100, 125, 150, 200})
  void anImageHasOneSizeInPointsAtEveryZoom(int screen) {
    int width = 40 * screen / 100;
    int height = 20 * screen / 100;
    byte[] bytes = new byte[4 * width * height];
    for (int pixel = width * height / 2; pixel < width * height; pixel++) {
      bytes[4 * pixel + 2] = (byte) 255;
    }
    ImageDataProvider image = Screens.zoomed(new Pixels(width, height, bytes), screen);
    assertSame(bytes, image.getImageData(screen).data);
    ImageData points = image.getImageData(100);
    assertEquals(40, points.width);
    assertEquals(20, points.height);
    assertEquals(new RGB(0, 0, 0), points.palette.getRGB(points.getPixel(39, 8)));
    assertEquals(new RGB(255, 0, 0), points.palette.getRGB(points.getPixel(0, 11)));
    assertNull(image.getImageData(175));
  }

  @Test
  void aSavedPictureIsTheSceneWithItsLabels(@TempDir Path folder) {
    Workbench.openDesign("rods", Designs.RODS);
    Scene scene = ScenePanel.model().awaitMesh();
    Pixels pixels = SharedRenderer.get().picture(scene, 2);
    Path file =
        Ui.get(() -> LabelledPicture.of(Ui.display(), pixels, scene))
            .write(folder.resolve("a.png"));
    ImageData saved = new ImageData(file.toString());
    assertEquals(pixels.width(), saved.width);
    assertEquals(pixels.height(), saved.height);
    int changed = 0;
    int changedAtTheBottom = 0;
    for (int y = 0; y < saved.height; y++) {
      for (int x = 0; x < saved.width; x++) {
        if (!saved
            .palette
            .getRGB(saved.getPixel(x, y))
            .equals(Screens.colour(pixels.colourAt(x, y)).getRGB())) {
          changed++;
          changedAtTheBottom += y > 0.75 * saved.height ? 1 : 0;
        }
      }
    }
    assertTrue(changedAtTheBottom > 200, "the axes and the scale: " + changedAtTheBottom);
    assertTrue(changed < saved.width * saved.height / 20, "all else is the scene: " + changed);
  }
}
