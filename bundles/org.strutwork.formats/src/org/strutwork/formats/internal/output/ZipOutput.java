package org.strutwork.formats.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import org.strutwork.core.internal.io.AtomicFile;

/**
 * Writes a ZIP archive, with ZIP64 only where it is needed and with no dates. Unlike the JDK's
 * writer it takes data that was compressed beforehand, on other threads or other machines.
 */
public final class ZipOutput {
  private static final long NO_ROOM = 0xFFFFFFFFL;
  private static final int NO_ROOM_FOR_COUNT = 0xFFFF;
  private static final int STORED = 0;
  private static final int DEFLATED = 8;
  private static final int FIRST_OF_JANUARY_1980 = 0x21;
  private static final byte[] LAST_BLOCK = {3, 0};

  private final AtomicFile file;
  private final ByteArrayOutputStream directory = new ByteArrayOutputStream();
  private long entries;
  private String name = "";
  private long headerOffset;
  private long dataOffset;
  private Deflated.Checksum checksum = Deflated.Checksum.EMPTY;

  public ZipOutput(AtomicFile file) {
    this.file = file;
  }

  /** Adds a small entry of text. Here and elsewhere, names are ASCII. */
  public void add(String entryName, String text) throws IOException {
    begin(entryName);
    append(Deflated.of(text));
    end();
  }

  /** Adds an entry that is compressed in itself, such as a picture. */
  public void store(String entryName, ByteBuffer content) throws IOException {
    Entry entry =
        new Entry(
            entryName,
            STORED,
            Deflated.Checksum.of(content),
            content.remaining(),
            file.channel().position());
    file.stream().write(entry.localHeader());
    file.stream().write(content.array(), content.position(), content.remaining());
    list(entry);
  }

  /** Starts an entry of any size. */
  public void begin(String entryName) throws IOException {
    name = entryName;
    checksum = Deflated.Checksum.EMPTY;
    headerOffset = file.channel().position();
    byte[] header = new Entry(name, DEFLATED, checksum, 0, headerOffset).localHeader();
    file.stream().write(header);
    dataOffset = headerOffset + header.length;
  }

  public void append(Deflated stretch) throws IOException {
    stretch.writeTo(file.stream());
    appended(stretch.checksum());
  }

  /** Counts stretches whose bytes went into the file by another way. */
  public void appended(Deflated.Checksum stretches) {
    checksum = checksum.then(stretches);
  }

  public void end() throws IOException {
    file.stream().write(LAST_BLOCK);
    FileChannel channel = file.channel();
    Entry entry =
        new Entry(name, DEFLATED, checksum, channel.position() - dataOffset, headerOffset);
    file.overwrite(headerOffset, entry.localHeader());
    list(entry);
  }

  /** Writes the archive's directory. */
  public void finish() throws IOException {
    long offset = file.channel().position();
    long size = directory.size();
    directory.writeTo(file.stream());
    ByteBuffer end = buffer(98);
    if (entries >= NO_ROOM_FOR_COUNT || offset >= NO_ROOM) {
      end.putInt(0x06064B50).putLong(44).putChar((char) 45).putChar((char) 45).putLong(0);
      end.putLong(entries).putLong(entries).putLong(size).putLong(offset);
      end.putInt(0x07064B50).putInt(0).putLong(offset + size).putInt(1);
    }
    char count = (char) Math.min(entries, NO_ROOM_FOR_COUNT);
    end.putInt(0x06054B50)
        .putInt(0)
        .putChar(count)
        .putChar(count)
        .putInt((int) size)
        .putInt((int) Math.min(offset, NO_ROOM))
        .putChar((char) 0);
    file.stream().write(end.array(), 0, end.position());
  }

  private void list(Entry entry) {
    directory.writeBytes(entry.directoryHeader());
    entries++;
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private record Entry(
      String name, int method, Deflated.Checksum checksum, long packedSize, long offset) {
    boolean isLarge() {
      return Math.max(Math.max(checksum.length(), packedSize), offset) >= NO_ROOM;
    }

    /** As long whatever the sizes: an entry that may grow pads the room for its ZIP64 field. */
    byte[] localHeader() {
      int extra = method == DEFLATED || isLarge() ? 20 : 0;
      ByteBuffer header = buffer(30 + name.length() + extra).putInt(0x04034B50);
      putCommon(header, extra);
      header.put(name.getBytes(StandardCharsets.US_ASCII));
      if (isLarge()) {
        header.putChar((char) 1).putChar((char) 16).putLong(checksum.length()).putLong(packedSize);
      } else if (extra > 0) {
        // The "growth hint" of the Open Packaging Conventions.
        header.putChar((char) 0xA220).putChar((char) 16).putChar((char) 0xA028).putChar((char) 12);
      }
      return header.array();
    }

    byte[] directoryHeader() {
      int extra = isLarge() ? 28 : 0;
      ByteBuffer header = buffer(46 + name.length() + extra).putInt(0x02014B50).putChar((char) 45);
      putCommon(header, extra);
      header
          .put(new byte[10])
          .putInt((int) (isLarge() ? NO_ROOM : offset))
          .put(name.getBytes(StandardCharsets.US_ASCII));
      if (isLarge()) {
        header
            .putChar((char) 1)
            .putChar((char) 24)
            .putLong(checksum.length())
            .putLong(packedSize)
            .putLong(offset);
      }
      return header.array();
    }

    private void putCommon(ByteBuffer header, int extra) {
      header.putChar((char) (isLarge() ? 45 : 20)).putChar((char) 0).putChar((char) method);
      header.putChar((char) 0).putChar((char) FIRST_OF_JANUARY_1980).putInt(checksum.crc());
      header
          .putInt((int) (isLarge() ? NO_ROOM : packedSize))
          .putInt((int) (isLarge() ? NO_ROOM : checksum.length()));
      header.putChar((char) name.length()).putChar((char) extra);
    }
  }
}
