package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import org.strutwork.cli.internal.frame.Facts;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.surfaces.internal.faces.Hole;
import org.strutwork.surfaces.internal.faces.PartFace;
import org.strutwork.surfaces.internal.faces.PartFaces;

/** A part's holes and faces. */
final class FaceFacts {
  /** More lines than this would bury the rest. JSON has them all. */
  private static final int MOST_LINES = 40;

  private FaceFacts() {}

  /** With {@code each}, all faces are listed, as a design would name them. */
  static Facts add(Facts facts, PartFaces part, boolean each) {
    facts.count("faceCount", "Faces", part.faces().size());
    JsonArray holes = new JsonArray();
    part.holes().forEach(hole -> holes.add(json(hole)));
    facts.add("holes", holes, "Holes", Numbers.count(holes.size()));
    for (int i = 0; i < Math.min(MOST_LINES, holes.size()); i++) {
      Hole hole = part.holes().get(i);
      facts.line(
          "  Hole " + (i + 1),
          "diameter "
              + rounded(hole.diameter())
              + ", depth "
              + rounded(hole.depth())
              + ", at "
              + words(hole.position())
              + ", along "
              + words(hole.direction()));
    }
    if (each) {
      JsonArray faces = new JsonArray();
      for (PartFace face : part.faces()) {
        faces.add(json(face));
        facts.line(
            "  Face " + faces.size(),
            element(face) + "  " + Numbers.rounded(face.area(), 4) + " mm²");
      }
      facts.json().add("faces", faces);
    }
    return facts;
  }

  private static JsonObject json(Hole hole) {
    JsonObject json = new JsonObject();
    json.addProperty("diameter", hole.diameter());
    json.add("position", Json.of(hole.position()));
    json.add("direction", Json.of(hole.direction()));
    json.addProperty("depth", hole.depth());
    return json;
  }

  private static JsonObject json(PartFace face) {
    JsonObject json = new JsonObject();
    json.addProperty("kind", face.kind());
    json.add("at", Json.of(face.point()));
    json.addProperty("area", face.area());
    if (face.flat()) {
      json.add("normal", Json.of(face.facing()));
    }
    face.cylinder().ifPresent(round -> json.addProperty("diameter", 2 * round.radius()));
    return json;
  }

  private static String element(PartFace face) {
    return "<face at=\""
        + words(face.point())
        + "\" kind=\""
        + face.kind()
        + "\""
        + (face.flat() ? " normal=\"" + words(face.facing()) + "\"" : "")
        + face.cylinder()
            .map(round -> " diameter=\"" + rounded(2 * round.radius()) + "\"")
            .orElse("")
        + "/>";
  }

  private static String words(Vec3 vector) {
    return rounded(vector.x()) + " " + rounded(vector.y()) + " " + rounded(vector.z());
  }

  private static String rounded(double value) {
    return Numbers.exact(Math.round(1000 * value) / 1000.0);
  }
}
