package org.strutwork.design.internal.shard;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.IoFailures;

/**
 * A shard on disk: a signature, a block with the header as JSON, a block for each layer, and the
 * file's length. A block is its length, its bytes and their CRC-32.
 */
public record ShardFile(Path path, ShardHeader header) {
  static final byte[] SIGNATURE = "Strutwork shard 1\n".getBytes(StandardCharsets.US_ASCII);

  /** Whether a file begins as a shard does. */
  public static boolean isShard(Path path) {
    if (!Files.isRegularFile(path)) {
      return false;
    }
    try (InputStream in = Files.newInputStream(path)) {
      return Arrays.equals(SIGNATURE, in.readNBytes(SIGNATURE.length));
    } catch (IOException e) {
      throw IoFailures.reading(path, e);
    }
  }

  /** Reads the header, and refuses a file that is no shard or is cut off. */
  public static ShardFile open(Path path) {
    if (!isShard(path)) {
      throw StrutworkException.in(
          path,
          Files.exists(path)
              ? "This is not a shard. 'strutwork slice --shard K/N' writes them."
              : "There is no such file.");
    }
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek(file.length() - Long.BYTES);
      if (file.readLong() != file.length()) {
        throw StrutworkException.in(path, "The shard is cut off. Copy or slice it again.");
      }
      file.seek(SIGNATURE.length);
      String json = new String(readBlock(path, file, "header"), StandardCharsets.UTF_8);
      return new ShardFile(path, new Gson().fromJson(json, ShardHeader.class));
    } catch (JsonParseException e) {
      throw damaged(path, "header");
    } catch (IOException e) {
      throw IoFailures.reading(path, e);
    }
  }

  /** Hands over the encoded layers, from the bottom up. */
  void readLayers(Consumer<byte[]> sink) {
    try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
      file.seek(SIGNATURE.length);
      readBlock(path, file, "header");
      for (int layer = header.layers().first(); layer < header.layers().end(); layer++) {
        sink.accept(readBlock(path, file, "layer " + (layer + 1)));
      }
    } catch (IOException e) {
      throw IoFailures.reading(path, e);
    }
  }

  static int checksum(byte[] block) {
    CRC32 crc = new CRC32();
    crc.update(block);
    return (int) crc.getValue();
  }

  private static byte[] readBlock(Path path, RandomAccessFile file, String place)
      throws IOException {
    int length = file.readInt();
    if (length < 0 || length > file.length() - file.getFilePointer() - Integer.BYTES - Long.BYTES) {
      throw damaged(path, place);
    }
    byte[] block = new byte[length];
    file.readFully(block);
    if (file.readInt() != checksum(block)) {
      throw damaged(path, place);
    }
    return block;
  }

  private static StrutworkException damaged(Path path, String place) {
    return StrutworkException.in(
        path, place, "The shard is damaged. Delete it, and slice it again.");
  }
}
