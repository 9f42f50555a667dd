package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.resin.Display;
import org.strutwork.formats.internal.resin.Printers;
import org.strutwork.formats.internal.resin.ResinPrinter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists the resin printers that slices can be painted for. */
@Command(
    name = "printers",
    description = {
      "List the resin printers, and say where to add your own.",
      "No file for any of them has been tried on a machine."
    },
    footer = {
      "  strutwork printers",
      "  strutwork slice midsole.lattice -o midsole.goo --printer saturn-3"
    })
public final class PrintersCommand extends Subcommand {
  private static final String ROW = "%-19s %-5s %-13s %-16s %-10s %s";

  @Option(names = "--json", description = "Write JSON.")
  private boolean json;

  @Override
  protected int run(Terminal terminal) {
    List<ResinPrinter> printers = Printers.installed().all();
    if (json) {
      JsonArray all = new JsonArray();
      printers.forEach(printer -> all.add(asJson(printer)));
      JsonObject result = new JsonObject();
      result.add("printers", all);
      result.addProperty("userFile", Printers.userFile().toString());
      terminal.print(Json.text(result));
      return ExitCode.SUCCESS;
    }
    terminal.print(
        String.format(
            Locale.ROOT, ROW, "Printer", "File", "Pixels", "Display, mm", "Pixel, µm", "Height"));
    for (ResinPrinter printer : printers) {
      Display display = printer.display();
      String across = Numbers.rounded(1000 * display.width() / display.pixelsX(), 4);
      String along = Numbers.rounded(1000 * display.depth() / display.pixelsY(), 4);
      terminal.print(
          String.format(
              Locale.ROOT,
              ROW,
              printer.id(),
              printer.format().equals("other") ? "sl1*" : printer.format(),
              display.pixelsX() + " x " + display.pixelsY(),
              Numbers.exact(display.width()) + " x " + Numbers.exact(display.depth()),
              across.equals(along) ? across : across + " x " + along,
              Numbers.exact(printer.height()) + (printer.own() ? " (yours)" : "")));
    }
    terminal.print("");
    terminal.print("* The archive must be converted to the printer's own format.");
    terminal.print("Add your own to " + Printers.userFile() + ".");
    return ExitCode.SUCCESS;
  }

  private static JsonObject asJson(ResinPrinter printer) {
    Display display = printer.display();
    JsonObject entry = new JsonObject();
    entry.addProperty("id", printer.id());
    entry.addProperty("name", printer.name());
    entry.addProperty("format", printer.format());
    entry.addProperty("columns", display.pixelsX());
    entry.addProperty("rows", display.pixelsY());
    entry.addProperty("width", display.width());
    entry.addProperty("depth", display.depth());
    entry.addProperty("height", printer.height());
    entry.addProperty("portrait", display.portrait());
    entry.addProperty("mirror", display.mirroring());
    entry.addProperty("exposure", printer.exposure());
    entry.addProperty("firstExposure", printer.firstExposure());
    entry.addProperty("own", printer.own());
    return entry;
  }
}
