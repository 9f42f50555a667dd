package org.strutwork.design.internal.variants;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.design.internal.job.Version;

/**
 * Keeps the last summary of each design in a folder. All of it can be found again, so a fault here
 * only costs time.
 */
public final class SummaryStore {
  private static final Gson JSON = new GsonBuilder().serializeSpecialFloatingPointValues().create();

  private final Path folder;

  private record Note(String digest, String version, Summary summary) {}

  public SummaryStore(Path folder) {
    this.folder = folder;
  }

  /** The summary, if it was made by this version from a design of this {@link DesignDigest}. */
  public Optional<Summary> recall(Path design, String digest) {
    try {
      Note note = JSON.fromJson(Files.readString(noteOf(design)), Note.class);
      return digest.equals(note.digest) && Version.current().equals(note.version)
          ? Optional.ofNullable(note.summary)
          : Optional.empty();
    } catch (IOException | RuntimeException missingOrDamaged) {
      return Optional.empty();
    }
  }

  /** Whether it could be written. */
  public boolean remember(Path design, String digest, Summary summary) {
    try {
      Files.createDirectories(folder);
      AtomicFile.writeText(
          noteOf(design), JSON.toJson(new Note(digest, Version.current(), summary)));
      return true;
    } catch (IOException | StrutworkException fullOrReadOnly) {
      return false;
    }
  }

  private Path noteOf(Path design) {
    return folder.resolve(
        UUID.nameUUIDFromBytes(design.toAbsolutePath().toString().getBytes(StandardCharsets.UTF_8))
            + ".json");
  }
}
