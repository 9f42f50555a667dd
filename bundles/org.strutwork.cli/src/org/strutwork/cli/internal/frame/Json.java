package org.strutwork.cli.internal.frame;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;

/** The shapes that all JSON output shares. */
public final class Json {
  private Json() {}

  public static String text(JsonElement element) {
    return new GsonBuilder()
        .setPrettyPrinting()
        .disableHtmlEscaping()
        .serializeNulls()
        .create()
        .toJson(element);
  }

  /** {@code [x, y, z]}. */
  public static JsonArray of(Vec3 point) {
    JsonArray array = new JsonArray();
    for (int axis = 0; axis < 3; axis++) {
      array.add(point.get(axis));
    }
    return array;
  }

  /** {@code {"min": [x, y, z], "max": [x, y, z]}}. */
  public static JsonObject of(Box box) {
    JsonObject object = new JsonObject();
    object.add("min", of(box.min()));
    object.add("max", of(box.max()));
    return object;
  }
}
