package org.strutwork.cli.internal.plate;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.plate.Orientations;
import org.strutwork.model.Design;
import org.strutwork.model.SupportStyle;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Ranks build directions. */
@Command(
    name = "orient",
    description = {
      "Rank the directions in which a design could be built.",
      "Each is scored by its flat struts, unsupported area, support volume and height. Pass a"
          + " rotation to --rotate, or save it as the design's orientation."
    },
    footer = {
      "  strutwork orient bracket.lattice",
      "  strutwork orient bracket.lattice --count 20 --json"
    })
public final class OrientCommand extends Subcommand {
  private static final String ROW = "%-20s %12s %18s %18s %11s %6s";

  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = "--count",
      paramLabel = "N",
      order = 1,
      description = "How many to list (default: 8).")
  private int count = 8;

  @Option(names = "--json", order = 2, description = "Write JSON.")
  private boolean json;

  @Override
  protected int run(Terminal terminal) {
    if (count < 1) {
      throw new UsageException("--count must be at least 1.");
    }
    Design model = design.load();
    model.getSupports().setStyle(SupportStyle.NONE);
    List<Orientations.Choice> ranked =
        Orientations.rank(
                design.designs().compile(model, design.file(), terminal),
                terminal.progress("Ranking"))
            .stream()
            .limit(count)
            .toList();
    if (json) {
      JsonArray all = new JsonArray();
      ranked.forEach(choice -> all.add(json(choice)));
      JsonObject result = new JsonObject();
      result.add("orientations", all);
      terminal.print(Json.text(result));
    } else {
      terminal.print(
          String.format(
              Locale.ROOT,
              ROW,
              "--rotate",
              "Flat struts",
              "Unsupported, mm²",
              "Supports, mm³",
              "Height, mm",
              "Score"));
      ranked.forEach(choice -> terminal.print(row(choice)));
    }
    return ExitCode.SUCCESS;
  }

  private static String row(Orientations.Choice choice) {
    return String.format(
        Locale.ROOT,
        ROW,
        Numbers.exact(choice.rotation().x()) + "," + Numbers.exact(choice.rotation().y()) + ",0",
        Math.round(100 * choice.flatStruts()) + "%",
        Numbers.count(Math.round(choice.unsupportedArea())),
        Numbers.count(Math.round(choice.supportVolume())),
        Numbers.rounded(choice.height(), 3),
        String.format(Locale.ROOT, "%.2f", choice.score()));
  }

  private static JsonObject json(Orientations.Choice choice) {
    JsonObject json = new JsonObject();
    json.add("rotation", Json.of(choice.rotation()));
    json.add("up", Json.of(choice.up()));
    json.addProperty("flatStruts", choice.flatStruts());
    json.addProperty("unsupportedArea", choice.unsupportedArea());
    json.addProperty("supportVolume", choice.supportVolume());
    json.addProperty("height", choice.height());
    json.addProperty("score", choice.score());
    return json;
  }
}
