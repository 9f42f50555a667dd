package org.strutwork.cli.internal.slice;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.formats.internal.resin.Printers;
import org.strutwork.formats.internal.resin.ResinPrinter;
import org.strutwork.model.Mirroring;
import org.strutwork.model.Printer;
import org.strutwork.model.PrinterPreset;
import picocli.CommandLine.Option;

/** The resin printer, or the display, that pictures are painted for. */
public final class DisplayOptions {
  private static final int ORDER = 105;

  @Option(
      names = "--printer",
      paramLabel = "NAME",
      order = ORDER,
      description = "The resin printer, such as mars-4; 'strutwork printers' lists them.")
  private Optional<String> printer = Optional.empty();

  @Option(
      names = "--display",
      paramLabel = "W,H",
      order = ORDER + 4,
      description = "The size of another display, for GOO, SL1 or PNG.")
  private Optional<String> display = Optional.empty();

  @Option(
      names = "--resolution",
      paramLabel = "COLUMNS,ROWS",
      order = ORDER + 5,
      description = "The pixels of that display.")
  private Optional<String> resolution = Optional.empty();

  @Option(
      names = "--mirror",
      paramLabel = "AXES",
      order = ORDER + 6,
      description = "Flip the pictures: none, x, y or xy (default: as the printer needs).")
  private Optional<String> mirror = Optional.empty();

  void applyTo(Printer resin) {
    printer.ifPresent(name -> choose(name, resin));
    display.ifPresent(
        text -> {
          double[] size =
              pair(
                  "--display",
                  text,
                  Display.SMALLEST,
                  Display.LARGEST,
                  "sizes in mm, such as 153.36,77.76");
          resin.setDisplayWidth(size[0]);
          resin.setDisplayDepth(size[1]);
        });
    resolution.ifPresent(
        text -> {
          String expected = "whole numbers up to " + Display.MOST_PIXELS + ", such as 8520,4320";
          double[] pixels = pair("--resolution", text, 1, Display.MOST_PIXELS, expected);
          if (pixels[0] % 1 != 0 || pixels[1] % 1 != 0) {
            throw refusal("--resolution", text, expected);
          }
          resin.setDisplayColumns((int) pixels[0]);
          resin.setDisplayRows((int) pixels[1]);
        });
    mirror.ifPresent(axes -> resin.setMirroring(Choices.named("--mirror", axes, Mirroring.VALUES)));
  }

  /** Another printer does not get the display that the design gave its own. */
  private static void choose(String name, Printer resin) {
    String id = name.strip().toLowerCase(Locale.ROOT);
    PrinterPreset preset = PrinterPreset.get(id);
    if (preset == null && Printers.installed().find(id).isEmpty()) {
      throw new UsageException(
          "--printer must be one of "
              + Printers.installed().all().stream()
                  .map(ResinPrinter::id)
                  .collect(Collectors.joining(", "))
              + ", not '"
              + name
              + "'.");
    }
    resin.setPreset(preset == null ? PrinterPreset.AUTO : preset);
    resin.setMachine(preset == null ? id : null);
    resin.setDisplayWidth(null);
    resin.setDisplayDepth(null);
    resin.setDisplayColumns(null);
    resin.setDisplayRows(null);
  }

  private static double[] pair(
      String option, String text, double least, double most, String expected) {
    double[] values =
        Stream.of(text.split("[,x]", -1))
            .map(String::strip)
            .mapToDouble(
                word ->
                    word.matches("\\d+\\.?\\d*|\\.\\d+") ? Double.parseDouble(word) : Double.NaN)
            .toArray();
    if (values.length != 2
        || !Arrays.stream(values).allMatch(value -> value >= least && value <= most)) {
      throw refusal(option, text, expected);
    }
    return values;
  }

  private static UsageException refusal(String option, String text, String expected) {
    return new UsageException(option + " takes two " + expected + ", not '" + text + "'.");
  }
}
