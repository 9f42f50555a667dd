package org.strutwork.ui.analysis.internal.overview;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;
import org.strutwork.render.internal.Pixels;
import org.strutwork.ui.views.internal.canvas.Screens;

/** The images of a table's rows, which live as long as they are shown. */
final class RowPictures {
  private final Control owner;
  private final Map<Pixels, Image> images = new IdentityHashMap<>();
  private final Image blank;

  RowPictures(Control owner) {
    this.owner = owner;
    // A table takes the size of all its images from the first, so a row without a picture gets a
    // clear one.
    blank =
        new Image(
            owner.getDisplay(),
            (ImageDataProvider)
                zoom -> {
                  ImageData clear =
                      new ImageData(
                          DesignPicture.WIDTH * zoom / 100,
                          DesignPicture.HEIGHT * zoom / 100,
                          24,
                          new PaletteData(0xFF0000, 0xFF00, 0xFF));
                  clear.setAlpha(0, 0, 0);
                  return clear;
                });
    owner.addListener(
        SWT.Dispose,
        event -> {
          keepOnly(List.of());
          blank.dispose();
        });
  }

  Image of(Optional<Pixels> picture) {
    return picture
        .map(pixels -> images.computeIfAbsent(pixels, first -> Screens.image(owner, first)))
        .orElse(blank);
  }

  void keepOnly(List<Pixels> shown) {
    for (Pixels pixels : List.copyOf(images.keySet())) {
      if (!shown.contains(pixels)) {
        Objects.requireNonNull(images.remove(pixels)).dispose();
      }
    }
  }
}
