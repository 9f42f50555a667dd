package org.strutwork.design.internal.export;

import java.util.Locale;
import java.util.Map;
import org.strutwork.model.Mirroring;
import org.strutwork.model.Printer;
import org.strutwork.model.internal.meta.Values;

/** What a design's printer says of its display, as options of a slice writer. */
public final class PrinterOptions {
  private PrinterOptions() {}

  /** Adds to the options, in which an empty value leaves the choice to the writer. */
  public static void addDisplay(Printer printer, Map<String, String> options) {
    String machine = printer.getMachine();
    if (machine != null && !machine.isBlank()) {
      options.put("printer", machine.strip().toLowerCase(Locale.ROOT));
    }
    options.put("display-width", Values.format(printer.getDisplayWidth()));
    options.put("display-depth", Values.format(printer.getDisplayDepth()));
    options.put("display-columns", Values.format(printer.getDisplayColumns()));
    options.put("display-rows", Values.format(printer.getDisplayRows()));
    options.put(
        "mirror",
        printer.getMirroring() == Mirroring.AUTO ? "" : printer.getMirroring().getLiteral());
  }
}
