package org.strutwork.formats.internal.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;

/** Slices on their way into one file, from layers that {@link EncodedLayer} made. */
public abstract class SliceFileOutput implements SliceWriter.Output {
  protected final SliceJob job;
  protected final AtomicFile file;
  private int layers;
  private Box bounds = Box.EMPTY;
  private double volume;

  protected SliceFileOutput(SliceJob job, Path target) {
    Limits.LAYERS.check(job.layerCount());
    this.job = job;
    this.file = AtomicFile.create(target);
  }

  /** Writes what comes before the first layer. */
  protected abstract void begin() throws IOException;

  /** Writes a layer, whose content is what remains of the buffer. */
  protected abstract void write(int index, ByteBuffer content) throws IOException;

  /** Writes what comes after the last layer, given the box and the volume of them all. */
  protected abstract void finish(Box box, double totalVolume) throws IOException;

  @Override
  public final void append(byte[] encodedLayer) {
    try {
      if (layers == 0) {
        begin();
      }
      bounds = bounds.union(EncodedLayer.bounds(encodedLayer, 0, job.top(layers)));
      volume += EncodedLayer.area(encodedLayer) * job.layerHeight();
      write(layers++, ByteBuffer.wrap(encodedLayer).position(EncodedLayer.CONTENT));
    } catch (IOException e) {
      throw file.failure(e);
    }
  }

  @Override
  public final void commit() {
    if (layers != job.layerCount() || layers == 0) {
      throw new IllegalStateException(layers + " of " + job.layerCount() + " layers were written");
    }
    try {
      finish(
          bounds.isEmpty() ? Box.around(Vec3.ZERO, new Vec3(0, 0, job.top(layers - 1))) : bounds,
          volume);
    } catch (IOException e) {
      throw file.failure(e);
    }
    file.commit();
  }

  @Override
  public final void close() {
    file.close();
  }

  /** Adds what remains of a buffer to the file. */
  protected final void copy(ByteBuffer content) throws IOException {
    file.stream().write(content.array(), content.position(), content.remaining());
  }

  protected final void print(String text) throws IOException {
    file.stream().write(text.getBytes(StandardCharsets.UTF_8));
  }
}
