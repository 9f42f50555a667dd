package org.strutwork.formats.internal.output;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.TextBuffer;

/** Text that is compressed as it grows, so that it may be longer than any array. */
public final class DeflatedText {
  private static final int PIECE_BYTES = 1 << 22;

  private final TextBuffer text;
  private final List<Deflated> pieces = new ArrayList<>();

  public DeflatedText(long expectedBytes) {
    text = new TextBuffer(Math.min(expectedBytes, PIECE_BYTES + 1000));
  }

  /** Where the next few elements go. Ask again for those after them. */
  public TextBuffer next() {
    if (text.size() >= PIECE_BYTES) {
      pieces.add(Deflated.of(text.take()));
    }
    return text;
  }

  /** Gives all the text so far, and starts afresh. */
  public Deflated take() {
    Deflated last = Deflated.of(text.take());
    if (pieces.isEmpty()) {
      return last;
    }
    pieces.add(last);
    long size = pieces.stream().mapToLong(piece -> piece.bytes().remaining()).sum();
    ByteBuffer bytes = ByteBuffer.allocate(Limits.BLOCK_BYTES.length(size));
    Deflated.Checksum checksum = Deflated.Checksum.EMPTY;
    for (Deflated piece : pieces) {
      bytes.put(piece.bytes());
      checksum = checksum.then(piece.checksum());
    }
    pieces.clear();
    return new Deflated(checksum, bytes.flip());
  }
}
