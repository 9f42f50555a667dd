package org.strutwork.formats.internal.ilt;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.commonlayer.CliLabels;
import org.strutwork.formats.internal.commonlayer.CliRecords;
import org.strutwork.formats.internal.output.Deflated;
import org.strutwork.formats.internal.output.SliceFileOutput;
import org.strutwork.formats.internal.output.ZipOutput;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.formats.internal.scan.ScratchFile;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.LaserSetting;
import org.strutwork.scan.internal.process.ScanProcess;

/** An ILT file in the making. Each layer adds to all members, so they wait in a temporary file. */
final class IltOutput implements SliceWriter.Output {
  private final Archive archive;
  private final ScratchFile scratch;

  /** For each member's key, where each of its layers lies. */
  private final Map<Integer, Map<Integer, ScratchFile.Place>> members = new TreeMap<>();

  IltOutput(SliceJob job, Path target) {
    archive = new Archive(job, target);
    try {
      scratch = new ScratchFile(target);
    } catch (RuntimeException failure) {
      archive.close();
      throw failure;
    }
  }

  @Override
  public void append(byte[] encodedLayer) {
    archive.append(encodedLayer);
  }

  @Override
  public void commit() {
    archive.commit();
  }

  @Override
  public void close() {
    try {
      scratch.close();
    } finally {
      archive.close();
    }
  }

  /** A continuous beam has no points, so their distance and time only have to give its speed. */
  private static String parameters(String member, LaserSetting beam) {
    return new TextBuffer(200)
        .add('[')
        .add(member)
        .add("]\r\nLaserSpeed = ")
        .add(beam.speed(), 3)
        .add(" mm/s\r\nLaserPower = ")
        .add(beam.power(), 3)
        .add(" watt\r\nFocusShift = 0 mm\r\nPointDistance = ")
        .add(ScanProcess.POINT_STROKE * 1e3, 3)
        .add(" µm\r\nExposureTime = ")
        .add(ScanProcess.POINT_STROKE * 1e6 / beam.speed(), 3)
        .add(" µs\r\n\r\n")
        .toString();
  }

  private final class Archive extends SliceFileOutput {
    Archive(SliceJob job, Path target) {
      super(job, target);
    }

    @Override
    protected void begin() {
      // Nothing can be written before the last layer is known.
    }

    @Override
    protected void write(int index, ByteBuffer content) {
      while (content.hasRemaining()) {
        int key = content.getInt();
        int size = content.getInt();
        members
            .computeIfAbsent(key, absent -> new HashMap<>())
            .put(index, scratch.keep(content.array(), content.position(), size));
        content.position(content.position() + size);
      }
    }

    @Override
    protected void finish(Box box, double totalVolume) throws IOException {
      ZipOutput zip = new ZipOutput(file);
      StringBuilder list = new StringBuilder("; Build Parameter File\r\n\r\n");
      List<JobPart> parts = JobPart.allOf(job);
      for (int part = 0; part < parts.size(); part++) {
        for (VectorKind kind : VectorKind.ALL) {
          Map<Integer, ScratchFile.Place> layers = members.get(JobPart.key(part, kind));
          if (layers == null) {
            continue;
          }
          zip.begin(MemberNames.of(part, kind));
          zip.append(
              Deflated.of(
                  ByteBuffer.wrap(
                      CliRecords.opening(
                          CliLabels.of(parts.get(part), kind), box, job.layerCount()))));
          for (int layer = 0; layer < job.layerCount(); layer++) {
            ScratchFile.Place place = layers.get(layer);
            zip.append(
                place == null
                    ? Deflated.of(CliRecords.layer(job.top(layer)))
                    : Deflated.from(scratch.read(place)));
          }
          zip.end();
          list.append(parameters(MemberNames.of(part, kind), parts.get(part).process().beam(kind)));
        }
      }
      zip.store(
          MemberNames.PARAMETERS,
          ByteBuffer.wrap(list.toString().getBytes(StandardCharsets.ISO_8859_1)));
      zip.finish();
    }
  }
}
