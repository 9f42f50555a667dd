package org.strutwork.formats.internal.ovf;

import java.nio.file.Path;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.formats.internal.scan.ScanWriter;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.PathTotals;
import org.strutwork.slicer.Layer;

/** Writes OpenVectorFormat. The field numbers are those of its open_vector_format.proto. */
@Component(service = SliceWriter.class)
public final class OvfWriter implements ScanWriter {
  @Override
  public Format format() {
    return new Format("ovf", "OpenVectorFormat", "ovf");
  }

  @Override
  public PathEncoder pathEncoder(SliceJob job) {
    return OvfWriter::encode;
  }

  @Override
  public Output open(SliceJob job, Path target) {
    return new OvfOutput(job, target);
  }

  /** The records of the blocks, and then that of the work plane. */
  private static byte[] encode(Layer layer, List<Block> blocks) {
    Message records = new Message();
    for (Block block : blocks) {
      int geometry =
          switch (block.form()) {
            case POLYLINE -> 1;
            case HATCHES -> 2;
            case POINTS -> 3;
          };
      records.record(
          new Message()
              .nested(geometry, new Message().floats(1, block.points()))
              .whole(50, JobPart.key(block.part(), block.kind()))
              // A negative index says that the block is in none of the plane's listed contours.
              .nested(100, new Message().whole(3, block.part() + 1L).whole(5, -1))
              .nested(101, BlockTags.of(block.kind(), block.form()).toMessage()));
    }
    PathTotals totals = PathTotals.of(blocks);
    records.record(
        new Message()
            .single(4, layer.top())
            .whole(8, blocks.size())
            .whole(10, layer.index())
            .nested(13, new Message().real(1, totals.length()).real(2, totals.jumpLength())));
    return EncodedLayer.of(layer, records.toArray());
  }
}
