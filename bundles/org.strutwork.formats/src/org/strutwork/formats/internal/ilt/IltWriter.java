package org.strutwork.formats.internal.ilt;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.commonlayer.CliRecords;
import org.strutwork.formats.internal.output.Deflated;
import org.strutwork.formats.internal.output.EncodedLayer;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.formats.internal.scan.ScanWriter;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.slicer.Layer;

/** Writes ILT. As in the files of Magics, borders are hatches that lie end to end. */
@Component(service = SliceWriter.class)
public final class IltWriter implements ScanWriter {
  @Override
  public Format format() {
    return new Format("ilt", "ILT scan paths", "ilt");
  }

  @Override
  public List<Block> inScanOrder(List<Block> blocks) {
    return blocks.stream().sorted(Comparator.comparingInt(IltWriter::member)).toList();
  }

  @Override
  public PathEncoder pathEncoder(SliceJob job) {
    return IltWriter::encode;
  }

  @Override
  public Output open(SliceJob job, Path target) {
    return new IltOutput(job, target);
  }

  private static int member(Block block) {
    return JobPart.key(block.part(), block.kind());
  }

  /** For each member that has vectors: its key, and the size and bytes of its packed records. */
  private static byte[] encode(Layer layer, List<Block> blocks) {
    Map<Integer, List<Block>> members = new TreeMap<>();
    blocks.forEach(
        block -> members.computeIfAbsent(member(block), key -> new ArrayList<>()).add(block));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    members.forEach(
        (key, own) -> {
          byte[] packed = Deflated.of(CliRecords.asHatches(layer.top(), own)).toArray();
          out.writeBytes(ByteBuffer.allocate(8).putInt(key).putInt(packed.length).array());
          out.writeBytes(packed);
        });
    return EncodedLayer.of(layer, out.toByteArray());
  }
}
