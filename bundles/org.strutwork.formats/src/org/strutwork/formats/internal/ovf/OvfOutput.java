package org.strutwork.formats.internal.ovf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.strutwork.core.geometry.Box;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.output.SliceFileOutput;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.scan.internal.process.Setting;

/** An OVF file in the making: the layers with their tables of positions, and then the job. */
final class OvfOutput extends SliceFileOutput {
  static final String MAGIC = "LVF!";

  private final Message planes = new Message();
  private long position;

  OvfOutput(SliceJob job, Path target) {
    super(job, target);
  }

  @Override
  protected void begin() throws IOException {
    put(MAGIC.getBytes(StandardCharsets.US_ASCII));
    put(pointer(0));
  }

  @Override
  protected void write(int index, ByteBuffer content) throws IOException {
    planes.varint(position);
    long start = position + Long.BYTES;
    Message blocks = new Message();
    long record = start;
    for (ByteBuffer records = content.slice(); records.hasRemaining(); ) {
      if (records.position() > 0) {
        blocks.varint(record);
      }
      record = start + records.position();
      int size = (int) Fields.varint(records);
      records.position(records.position() + size);
    }
    put(pointer(start + content.remaining()));
    position += content.remaining();
    copy(content);
    put(new Message().record(new Message().whole(1, record).nested(2, blocks)).toArray());
  }

  @Override
  protected void finish(Box box, double totalVolume) throws IOException {
    Message bounds =
        new Message()
            .single(1, box.min().x())
            .single(2, box.min().y())
            .single(3, box.max().x())
            .single(4, box.max().y());
    Message shell =
        new Message()
            .nested(2, new Message().text(3, SafeNames.oneLine(job.name())).nested(6, bounds));
    List<JobPart> parts = JobPart.allOf(job);
    for (int number = 0; number < parts.size(); number++) {
      JobPart part = parts.get(number);
      for (VectorKind kind : part.kinds()) {
        shell.nested(3, entry(JobPart.key(number, kind), marking(part, kind)));
      }
      shell.nested(
          4,
          entry(
              number + 1,
              new Message()
                  .text(1, SafeNames.oneLine(part.name()))
                  .nested(4, strategy(part.process()))));
    }
    long start = position;
    put(new Message().record(shell.whole(6, job.layerCount())).toArray());
    long table = position;
    put(new Message().record(new Message().whole(1, start).nested(2, planes)).toArray());
    file.overwrite(MAGIC.length(), pointer(table));
  }

  private static Message entry(int key, Message value) {
    return new Message().whole(1, key).nested(2, value);
  }

  private static Message marking(JobPart part, VectorKind kind) {
    ScanProcess process = part.process();
    Message marking =
        new Message().single(1, process.beam(kind).power()).single(2, process.beam(kind).speed());
    if (kind == VectorKind.POINT) {
      marking.single(4, process.get(Setting.POINT_TIME)).single(6, 1);
    }
    return marking
        .single(5, process.get(Setting.JUMP_SPEED))
        .single(11, process.get(Setting.JUMP_DELAY))
        .text(26, SafeNames.oneLine(part.name()) + " " + kind.id());
  }

  private Message strategy(ScanProcess process) {
    int pattern =
        switch (process.division()) {
          case MEANDER -> 1;
          case ISLANDS -> 2;
          case STRIPES -> 3;
        };
    return new Message()
        .single(1, process.get(Setting.HATCH_ANGLE))
        .single(2, process.get(Setting.HATCH_TURN))
        .single(4, process.get(Setting.PATCH_OVERLAP))
        .single(5, job.layerHeight())
        .single(6, process.get(Setting.HATCH_SPACING))
        .single(7, process.get(Setting.FILL_GAP))
        .single(8, process.get(Setting.SKIN_ANGLE))
        .single(9, process.get(Setting.BEAM_OFFSET))
        .whole(10, process.borders())
        .single(11, process.get(Setting.BORDER_SPACING))
        .whole(12, pattern)
        .single(13, process.get(Setting.PATCH_SIZE));
  }

  private void put(byte[] bytes) throws IOException {
    file.stream().write(bytes);
    position += bytes.length;
  }

  private static byte[] pointer(long target) {
    return ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN).putLong(target).array();
  }
}
