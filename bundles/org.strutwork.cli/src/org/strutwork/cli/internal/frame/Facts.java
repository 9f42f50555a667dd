package org.strutwork.cli.internal.frame;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.Numbers;

/** Figures that are stated once, and shown either as labelled lines or as JSON. */
public final class Facts {
  private final JsonObject json = new JsonObject();
  private final Map<String, String> lines = new LinkedHashMap<>();

  public Facts add(String key, JsonElement value, String label, String text) {
    json.add(key, value);
    lines.put(label, text);
    return this;
  }

  /** A line for people alone, which spells out part of what JSON has under another key. */
  public Facts line(String label, String text) {
    lines.put(label, text);
    return this;
  }

  public Facts text(String key, String label, String value) {
    return add(key, new JsonPrimitive(value), label, value);
  }

  public Facts count(String key, String label, long value) {
    return add(key, new JsonPrimitive(value), label, Numbers.count(value));
  }

  public Facts number(String key, String label, double value, String unit) {
    return add(key, new JsonPrimitive(value), label, (Words.number(value) + " " + unit).strip());
  }

  /** Nothing is added for an empty box. */
  public Facts bounds(Box box) {
    if (!box.isEmpty()) {
      add("size", Json.of(box.size()), "Size", Words.size(box));
      add("bounds", Json.of(box), "Bounds", Words.corners(box));
    }
    return this;
  }

  public JsonObject json() {
    return json;
  }

  /** The values in words, by their labels. */
  public Map<String, String> lines() {
    return Collections.unmodifiableMap(lines);
  }
}
