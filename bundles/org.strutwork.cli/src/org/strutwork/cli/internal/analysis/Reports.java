package org.strutwork.cli.internal.analysis;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;

/** What the reports of these commands have in common. */
final class Reports {
  private Reports() {}

  /** Does work on a design, and puts the design's file before a failure's message. */
  static <T> T about(Path file, Supplier<T> work) {
    try {
      return work.get();
    } catch (StrutworkException e) {
      throw StrutworkException.in(file, String.valueOf(e.getMessage()));
    }
  }

  /** Tells the warnings and prints the facts; as JSON, they include the warnings. */
  static void print(Facts facts, List<String> warnings, boolean json, Terminal terminal) {
    warnings.forEach(terminal::warn);
    if (json) {
      facts.json().add("warnings", array(warnings.stream().map(JsonPrimitive::new)));
      terminal.print(Json.text(facts.json()));
    } else {
      facts.lines().forEach(terminal::print);
    }
  }

  static JsonArray array(Stream<? extends JsonElement> elements) {
    JsonArray array = new JsonArray();
    elements.forEach(array::add);
    return array;
  }

  /** JSON has no infinity, so it becomes null. */
  static JsonElement finite(double value) {
    return Double.isFinite(value) ? new JsonPrimitive(value) : JsonNull.INSTANCE;
  }

  /** A model is good for no more than four digits. */
  static String figure(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 4) : "unlimited";
  }

  static String figures(Vec3 values) {
    return figure(values.x()) + ", " + figure(values.y()) + ", " + figure(values.z());
  }
}
