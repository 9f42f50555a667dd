package org.strutwork.formats.internal.goo;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.png.DisplayLayers;
import org.strutwork.formats.internal.resin.Print;
import org.strutwork.formats.internal.resin.ResinOptions;
import org.strutwork.formats.internal.resin.ResinPrinter;

/** Writes .goo files, and Phrozen's .prz, which are the same. */
@Component(service = SliceWriter.class)
public final class GooWriter implements SliceWriter {
  @Override
  public Format format() {
    return new Format(
        "goo",
        "Elegoo GOO",
        List.of("goo", "prz"),
        ResinOptions.forJob(ResinOptions.NONE, ResinPrinter::takesGoo));
  }

  @Override
  public Encoder encoder(SliceJob job) {
    return new DisplayLayers(print(job)).encoder(GooChunks::of);
  }

  @Override
  public Output open(SliceJob job, Path target) {
    return new GooOutput(print(job), target);
  }

  private static Print print(SliceJob job) {
    Print print = Print.of(job, ResinOptions.NONE);
    if (!print.printer().takesGoo()) {
      throw new StrutworkException(
          "The "
              + print.printer().name()
              + " does not take GOO files. Write an SL1 archive for it, or name another printer.");
    }
    if (print.printer().display().portrait()) {
      throw new StrutworkException(
          "GOO cannot describe a portrait display, as the "
              + print.printer().name()
              + " has. Swap its sides, and make it landscape.");
    }
    return print;
  }
}
