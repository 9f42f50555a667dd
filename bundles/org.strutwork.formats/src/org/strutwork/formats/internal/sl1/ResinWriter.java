package org.strutwork.formats.internal.sl1;

import java.nio.file.Path;
import java.util.List;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.png.PixelGrid;

/** Writes for the printer that the file's extension stands for, unless an option names another. */
public abstract class ResinWriter implements SliceWriter {
  private final ResinPrinter usual;

  ResinWriter(ResinPrinter usual) {
    this.usual = usual;
  }

  @Override
  public final Format format() {
    return new Format(usual.id(), "Prusa " + usual, List.of(usual.id()), Print.options(usual));
  }

  @Override
  public final Encoder encoder(SliceJob job) {
    Print print = Print.of(job, usual);
    PixelGrid grid = print.printer().grid(print.offset());
    return layer -> {
      print.requireOnDisplay(layer);
      return EncodedLayer.of(layer, grid.png(layer));
    };
  }

  @Override
  public final Output open(SliceJob job, Path target) {
    return new ResinOutput(Print.of(job, usual), target);
  }
}
