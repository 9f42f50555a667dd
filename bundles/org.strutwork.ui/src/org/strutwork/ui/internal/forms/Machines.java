package org.strutwork.ui.internal.forms;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.strutwork.formats.internal.resin.Printers;
import org.strutwork.model.Printer;
import org.strutwork.model.PrinterPreset;

/**
 * A design's resin printer as one name, although its file has an attribute for Prusa's and one for
 * others.
 */
final class Machines {
  private Machines() {}

  /**
   * The names of the choices, by their ids. One that this computer does not know stays on offer.
   */
  static Map<String, String> choicesFor(Printer printer) {
    Map<String, String> names = new LinkedHashMap<>();
    names.put("", "Automatic");
    Printers.usable().all().forEach(known -> names.put(known.id(), known.name()));
    names.putIfAbsent(idOf(printer), idOf(printer) + " (not installed)");
    return names;
  }

  /** Empty where the output's format decides. */
  static String idOf(Printer printer) {
    String machine = Objects.requireNonNullElse(printer.getMachine(), "").strip();
    if (!machine.isEmpty()) {
      return machine.toLowerCase(Locale.ROOT);
    }
    return printer.getPreset() == PrinterPreset.AUTO ? "" : printer.getPreset().getLiteral();
  }

  /** A preset is taken where there is one, since it needs only the first file format. */
  static void set(Printer printer, String id) {
    PrinterPreset preset = PrinterPreset.get(id);
    printer.setPreset(preset == null ? PrinterPreset.AUTO : preset);
    printer.setMachine(preset == null && !id.isEmpty() ? id : null);
  }
}
