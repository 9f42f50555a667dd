package org.strutwork.cli.internal.report;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.core.internal.io.AtomicFile;

/**
 * What the last build made of a design, kept in a hidden folder among the slices.
 *
 * @param key all that the slices were made from
 * @param bytes the size of the slices, which shows whether they are still there
 */
record LastBuild(String key, long bytes, Outcome outcome) {
  /** The earlier outcome, if it still holds. A note that cannot be read only costs a rebuild. */
  static Optional<Outcome> recall(Path note, String key, Path slices) {
    try {
      JsonElement json = JsonParser.parseString(Files.readString(note));
      if (!json.isJsonObject()) {
        return Optional.empty();
      }
      LastBuild last = new Gson().fromJson(json, LastBuild.class);
      boolean holds =
          key.equals(last.key) && Files.exists(slices) && Outputs.size(slices) == last.bytes;
      return holds ? Optional.of(last.outcome.unchanged()) : Optional.empty();
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  static void remember(Path note, String key, Path slices, Outcome outcome) {
    Outputs.createFolder(note.resolveSibling(""));
    AtomicFile.writeText(
        note, new Gson().toJson(new LastBuild(key, Outputs.size(slices), outcome)));
  }
}
