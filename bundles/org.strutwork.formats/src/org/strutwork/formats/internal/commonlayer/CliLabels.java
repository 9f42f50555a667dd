package org.strutwork.formats.internal.commonlayer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strutwork.core.internal.io.TextBuffer;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.LaserSetting;

/**
 * The labels of a CLI file. Scan paths have one for each part and kind, such as {@code
 * gear_down-fill_153W_600mmps}, since the format has no other place for either.
 */
public final class CliLabels {
  private static final int LONGEST_NAME = 80;
  private static final Pattern SCANNED = Pattern.compile(".*_([a-z-]+)_[0-9.]+W_[0-9.]+mmps");

  private CliLabels() {}

  /** The label of one kind of a part's vectors. */
  public static String of(JobPart part, VectorKind kind) {
    LaserSetting beam = part.process().beam(kind);
    return new TextBuffer(0)
        .add(SafeNames.ascii(part.name(), " .-()+", LONGEST_NAME).replace(' ', '_'))
        .add('_')
        .add(kind.id())
        .add('_')
        .add(beam.power(), 3)
        .add("W_")
        .add(beam.speed(), 3)
        .add("mmps")
        .toString();
  }

  /** Each label of a job by its id. */
  static Map<Integer, String> allOf(SliceJob job) {
    Map<Integer, String> labels = new TreeMap<>();
    List<JobPart> parts = JobPart.allOf(job);
    for (int part = 0; part < parts.size(); part++) {
      if (JobPart.scans(job)) {
        for (VectorKind kind : parts.get(part).kinds()) {
          labels.put(JobPart.key(part, kind), of(parts.get(part), kind));
        }
      } else {
        labels.put(part + 1, SafeNames.ascii(parts.get(part).name(), " .-()+", LONGEST_NAME));
      }
    }
    return labels;
  }

  static Optional<VectorKind> kindOf(String label) {
    Matcher match = SCANNED.matcher(label);
    return VectorKind.ALL.stream()
        .filter(kind -> match.matches() && kind.id().equals(match.group(1)))
        .findFirst();
  }
}
