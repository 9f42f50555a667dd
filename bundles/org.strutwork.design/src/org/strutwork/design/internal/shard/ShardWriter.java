package org.strutwork.design.internal.shard;

import com.google.gson.Gson;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.formats.SliceWriter;

/** Writes a shard file, in the layout that {@link ShardFile} describes. */
final class ShardWriter implements SliceWriter.Output {
  private final AtomicFile file;
  private final DataOutputStream out;

  ShardWriter(ShardHeader header, Path target) {
    file = AtomicFile.create(target);
    out = new DataOutputStream(file.stream());
    try {
      out.write(ShardFile.SIGNATURE);
      writeBlock(new Gson().toJson(header).getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      file.close();
      throw file.failure(e);
    }
  }

  @Override
  public void append(byte[] encodedLayer) {
    try {
      writeBlock(encodedLayer);
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  @Override
  public void commit() {
    try {
      out.writeLong(file.channel().size() + Long.BYTES);
      // Another machine reads it next, and this one may fail at any time.
      file.channel().force(false);
    } catch (IOException e) {
      throw file.failure(e);
    }
    file.commit();
  }

  @Override
  public void close() {
    file.close();
  }

  private void writeBlock(byte[] block) throws IOException {
    out.writeInt(block.length);
    out.write(block);
    out.writeInt(ShardFile.checksum(block));
  }
}
