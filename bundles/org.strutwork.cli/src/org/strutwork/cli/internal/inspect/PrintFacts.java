package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.strutwork.analysis.internal.printability.PrintFinding;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.cli.internal.frame.Json;

/** A printability check as JSON. */
public final class PrintFacts {
  private PrintFacts() {}

  public static JsonObject toJson(PrintReport report) {
    JsonObject counts = new JsonObject();
    for (PrintFinding.Kind kind : PrintFinding.Kind.values()) {
      counts.addProperty(kind.code(), report.count(kind));
    }
    JsonArray findings = new JsonArray();
    report.findings().forEach(finding -> findings.add(toJson(finding)));
    JsonObject result = new JsonObject();
    result.addProperty("errors", report.errors());
    result.addProperty("warnings", report.warnings());
    result.add("counts", counts);
    result.add("findings", findings);
    return result;
  }

  private static JsonObject toJson(PrintFinding finding) {
    JsonObject entry = new JsonObject();
    entry.addProperty("kind", finding.kind().code());
    entry.addProperty("severity", finding.severity().name().toLowerCase(Locale.ROOT));
    entry.add("position", Json.of(finding.position()));
    entry.addProperty("layer", finding.layer() + 1);
    entry.addProperty("size", finding.size());
    entry.addProperty("unit", finding.kind().unit());
    entry.addProperty("message", finding.message());
    return entry;
  }
}
