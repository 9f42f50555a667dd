package org.strutwork.model.internal.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/**
 * Ties a design to the text that it was read from. Notes outlast an element's deletion, for undo.
 */
final class SourceText extends AdapterImpl {
  private final Path file;
  private final byte[] bytes;
  private final String lineEnd;
  private final Map<EObject, Notes> notes = new IdentityHashMap<>();
  private final List<String> footer = new ArrayList<>();
  private byte[] laidOut = {};

  SourceText(Path file, byte[] bytes, String lineEnd) {
    this.file = file;
    this.bytes = bytes;
    this.lineEnd = lineEnd;
  }

  static Optional<SourceText> of(EObject design) {
    for (Adapter adapter : design.eAdapters()) {
      if (adapter instanceof SourceText origin) {
        return Optional.of(origin);
      }
    }
    return Optional.empty();
  }

  Path file() {
    return file;
  }

  byte[] bytes() {
    return bytes;
  }

  /** The file as it would be written afresh, worked out when it is first saved. */
  synchronized byte[] laidOut() {
    if (laidOut.length == 0) {
      laidOut = DesignWriter.write(DesignReader.read(bytes, file)).getBytes(StandardCharsets.UTF_8);
    }
    return laidOut;
  }

  String lineEnd() {
    return lineEnd;
  }

  /** The comments after the design's end tag. */
  List<String> footer() {
    return footer;
  }

  Notes add(EObject element, int line) {
    Notes added = new Notes(line);
    notes.put(element, added);
    return added;
  }

  Notes notesOf(EObject element) {
    Notes found = notes.get(element);
    return found == null ? new Notes(0) : found;
  }
}
