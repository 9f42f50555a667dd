package org.strutwork.formats.internal.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.strutwork.formats.Option;
import org.strutwork.formats.SliceJob;
import org.strutwork.scan.internal.LayerScanner;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.ScanProcess;

/** A design of a build, or its supports, with its own label and process. */
public record JobPart(String name, boolean support, Map<String, String> options) {
  /** The option that asks for scan paths where a format could hold contours. */
  public static final String SCAN = "scan";

  /** The same, as a wizard offers it. */
  public static final Option SCAN_OPTION =
      new Option(SCAN, "Scan paths", "false", List.of("false", "true"));

  private static final String NAME = "name";
  private static final String SUPPORT = "support";

  public static boolean scans(SliceJob job) {
    return SCAN_OPTION.choice(job.options()).equals("true");
  }

  /** The parts that {@link #store} put among a job's options, or else the job as one part. */
  public static List<JobPart> allOf(SliceJob job) {
    List<JobPart> parts = new ArrayList<>();
    SortedMap<String, String> all = new TreeMap<>(job.options());
    while (all.containsKey(prefix(parts.size()) + NAME)) {
      String prefix = prefix(parts.size());
      Map<String, String> own = new TreeMap<>();
      all.subMap(prefix, prefix + Character.MAX_VALUE)
          .forEach((key, value) -> own.put(key.substring(prefix.length()), value));
      parts.add(new JobPart(own.getOrDefault(NAME, ""), own.containsKey(SUPPORT), own));
    }
    return parts.isEmpty() ? List.of(new JobPart(job.name(), false, job.options())) : parts;
  }

  /** A scanner for each part of a job. Refuses a process that is out of range. */
  public static List<LayerScanner> scannersOf(SliceJob job) {
    List<LayerScanner> scanners = new ArrayList<>();
    for (JobPart part : allOf(job)) {
      scanners.add(
          new LayerScanner(part.process(), scanners.size(), part.support, job.layerHeight()));
    }
    return scanners;
  }

  /** Adds this part, with some number from 0, to a job's options. */
  public void store(int number, Map<String, String> jobOptions) {
    options.forEach((key, value) -> jobOptions.put(prefix(number) + key, value));
    jobOptions.put(prefix(number) + NAME, name);
    if (support) {
      jobOptions.put(prefix(number) + SUPPORT, "true");
    }
  }

  /** One number from 1 for each part and kind: a label in CLI, and a parameter set in OVF. */
  public static int key(int part, VectorKind kind) {
    return part * VectorKind.ALL.size() + kind.ordinal() + 1;
  }

  public ScanProcess process() {
    return new ScanProcess(options);
  }

  /** The kinds of vector that it may have. */
  public List<VectorKind> kinds() {
    return VectorKind.ALL.stream()
        .filter(kind -> kind == VectorKind.POINT || kind == VectorKind.SUPPORT == support)
        .toList();
  }

  private static String prefix(int number) {
    return "part " + (number + 1) + " ";
  }
}
