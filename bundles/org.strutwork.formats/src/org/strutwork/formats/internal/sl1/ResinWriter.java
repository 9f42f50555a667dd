package org.strutwork.formats.internal.sl1;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.png.DisplayLayers;
import org.strutwork.formats.internal.png.PixelGrid;
import org.strutwork.formats.internal.resin.Print;
import org.strutwork.formats.internal.resin.ResinOptions;

/** Writes for the printer that the file's extension stands for, unless an option names another. */
public abstract class ResinWriter implements SliceWriter {
  private final String usual;

  ResinWriter(String usual) {
    this.usual = usual;
  }

  @Override
  public final Format format() {
    return new Format(
        usual,
        "Prusa " + usual.toUpperCase(Locale.ROOT),
        List.of(usual),
        ResinOptions.forJob(usual, printer -> true));
  }

  @Override
  public final Encoder encoder(SliceJob job) {
    return new DisplayLayers(Print.of(job, usual)).encoder(PixelGrid::png);
  }

  @Override
  public final Output open(SliceJob job, Path target) {
    return new ResinOutput(Print.of(job, usual), target);
  }
}
