package org.strutwork.formats.internal.sl1;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.internal.pictures.PictureSlices;

/** Opens SL1 and SL1S archives, for any display. */
@Component(service = SliceReader.class)
public final class Sl1Reader implements SliceReader {
  @Override
  public Format format() {
    return new Format("sl1", "Prusa SL1", "sl1", "sl1s");
  }

  @Override
  public SliceFile open(Path file, Consumer<String> warnings) {
    return PictureSlices.open(file, new Sl1Pictures(file));
  }
}
