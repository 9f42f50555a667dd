package org.strutwork.ui.editor.internal.recovery;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.ui.internal.FailureMessages;

/** The unsaved state of a design, in the workspace's metadata: its text, and a note of its file. */
public record Draft(Path design) {
  private static final String NOTE = ".path";

  /** Those whose designs are still there. */
  static List<Draft> all() throws IOException {
    List<Draft> drafts = new ArrayList<>();
    try (Stream<Path> files = Files.list(folder())) {
      for (Path note : files.filter(file -> file.toString().endsWith(NOTE)).sorted().toList()) {
        drafts.add(new Draft(Path.of(Files.readString(note))));
      }
    }
    drafts.removeIf(draft -> !Files.exists(draft.text()) || !Files.exists(draft.design));
    return drafts;
  }

  public Path text() {
    return file(".lattice");
  }

  void write(byte[] bytes) {
    AtomicFile.write(file(NOTE), out -> out.write(name()));
    AtomicFile.write(text(), out -> out.write(bytes));
  }

  void delete() {
    try {
      Files.deleteIfExists(text());
      Files.deleteIfExists(file(NOTE));
    } catch (IOException failure) {
      FailureMessages.log(failure);
    }
  }

  private byte[] name() {
    return design.toString().getBytes(StandardCharsets.UTF_8);
  }

  private Path file(String extension) {
    return folder().resolve(UUID.nameUUIDFromBytes(name()) + extension);
  }

  private static Path folder() {
    return Platform.getStateLocation(FrameworkUtil.getBundle(Draft.class)).toPath();
  }
}
