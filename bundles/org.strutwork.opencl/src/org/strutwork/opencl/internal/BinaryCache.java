package org.strutwork.opencl.internal;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.CRC32;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.UserCache;

/**
 * A compiled program in the user's cache folder. The file begins with a checksum of the key and the
 * binary, since a driver may crash on a damaged one. Failing to read or write it only costs time.
 */
final class BinaryCache {
  private final Path file;
  private final byte[] key;

  BinaryCache(Path folder, String key) {
    this.key = key.getBytes(StandardCharsets.UTF_8);
    file = folder.resolve(Integer.toHexString(key.hashCode()) + ".bin");
  }

  static Path usualFolder() {
    return UserCache.folder("kernels");
  }

  Optional<byte[]> read() {
    try {
      byte[] stored = Files.readAllBytes(file);
      if (stored.length <= Long.BYTES) {
        return Optional.empty();
      }
      byte[] binary = Arrays.copyOfRange(stored, Long.BYTES, stored.length);
      return ByteBuffer.wrap(stored).getLong() == checksum(binary)
          ? Optional.of(binary)
          : Optional.empty();
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  /** Says whether the binary was stored. */
  boolean write(byte[] binary) {
    // A user with no home folder has "?" for one.
    if (!file.isAbsolute()) {
      return false;
    }
    try {
      Files.createDirectories(file.getParent());
      AtomicFile.write(
          file,
          out ->
              out.write(
                  ByteBuffer.allocate(Long.BYTES + binary.length)
                      .putLong(checksum(binary))
                      .put(binary)
                      .array()));
      return true;
    } catch (IOException | StrutworkException readOnly) {
      return false;
    }
  }

  void forget() {
    write(new byte[0]);
  }

  private long checksum(byte[] binary) {
    CRC32 crc = new CRC32();
    crc.update(key);
    crc.update(binary);
    return crc.getValue();
  }
}
