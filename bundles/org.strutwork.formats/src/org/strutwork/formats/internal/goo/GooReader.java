package org.strutwork.formats.internal.goo;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.internal.pictures.PictureSlices;

/** Opens GOO files. */
@Component(service = SliceReader.class)
public final class GooReader implements SliceReader {
  @Override
  public Format format() {
    return new Format("goo", "Elegoo GOO", "goo", "prz");
  }

  @Override
  public SliceFile open(Path file, Consumer<String> warnings) {
    return PictureSlices.open(file, new GooPictures(file));
  }
}
