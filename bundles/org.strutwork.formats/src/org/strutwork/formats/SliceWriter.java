package org.strutwork.formats;

import java.nio.file.Path;
import org.strutwork.slicer.Layer;

/**
 * Writes slices in two steps, which match the slicer's {@code prepare} and {@code sink}:
 *
 * <pre>{@code
 * SliceWriter.Encoder encoder = writer.encoder(job);
 * try (SliceWriter.Output output = writer.open(job, target)) {
 *   slicer.slice(plan, evaluator, 0, plan.layerCount(), encoder::encode, output::append, progress);
 *   output.commit();
 * }
 * }</pre>
 *
 * <p>The file depends on nothing but the job and the encoded layers. So layers can be encoded in
 * other processes, stored, and appended later, with the same bytes as the result.
 */
public interface SliceWriter extends FormatService {
  /** Refuses, at once, a job that the format or its options do not allow. */
  Encoder encoder(SliceJob job);

  Output open(SliceJob job, Path target);

  /** Turns layers into bytes that only this format's {@link Output} understands. */
  @FunctionalInterface
  interface Encoder {
    /** Safe on many threads at once. */
    byte[] encode(Layer layer);
  }

  /** A file in the making. Closing it before {@link #commit} leaves the target as it was. */
  interface Output extends AutoCloseable {
    /** Takes each of the job's layers, from the bottom up. */
    void append(byte[] encodedLayer);

    void commit();

    @Override
    void close();
  }
}
