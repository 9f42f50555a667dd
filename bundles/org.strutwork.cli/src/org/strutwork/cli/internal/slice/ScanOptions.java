package org.strutwork.cli.internal.slice;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.SliceWriter;
import org.strutwork.formats.internal.scan.ScanWriter;
import org.strutwork.model.Design;
import org.strutwork.model.HatchPattern;
import org.strutwork.model.Scanning;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.scan.internal.process.Setting;
import picocli.CommandLine.Option;

/** The settings of scan paths that take the place of a design's own. Each asks for scan paths. */
final class ScanOptions {
  private static final int ORDER = 140;

  @Option(
      names = "--scan",
      order = ORDER,
      description =
          "Write borders and hatches for a laser powder bed to a .cli file. An .ilt or .ovf file"
              + " always has them.")
  private boolean scan;

  @Option(
      names = "--beam-offset",
      paramLabel = "B",
      order = ORDER + 1,
      description = "How far inside the outline the first border runs.")
  private Optional<Double> beamOffset = Optional.empty();

  @Option(
      names = "--hatch",
      paramLabel = "H",
      order = ORDER + 2,
      converter = NumberArgument.Positive.class,
      description = "The distance between the lines of the fill.")
  private Optional<Double> hatch = Optional.empty();

  @Option(
      names = "--borders",
      paramLabel = "N",
      order = ORDER + 3,
      description = "The number of loops round the fill.")
  private Optional<Integer> borders = Optional.empty();

  @Option(
      names = "--hatch-pattern",
      paramLabel = "NAME",
      order = ORDER + 4,
      description = "stripes, meander or islands.")
  private Optional<String> pattern = Optional.empty();

  void applyTo(Design design) {
    Scanning scanning = design.getScanning();
    if (isAsked()) {
      design.getSlicing().setScan(true);
    }
    beamOffset.ifPresent(scanning::setBeamOffset);
    hatch.ifPresent(scanning::setHatchSpacing);
    borders.ifPresent(scanning::setBorders);
    pattern().ifPresent(scanning::setHatchPattern);
  }

  /** What was named, as a job's options. A build's model cannot tell a default from no value. */
  Map<String, String> named() {
    Map<String, String> options = new TreeMap<>();
    beamOffset.ifPresent(value -> options.put(Setting.BEAM_OFFSET.key(), Numbers.exact(value)));
    hatch.ifPresent(value -> options.put(Setting.HATCH_SPACING.key(), Numbers.exact(value)));
    borders.ifPresent(value -> options.put(Setting.BORDERS.key(), value.toString()));
    pattern().ifPresent(value -> options.put(ScanProcess.PATTERN, value.getLiteral()));
    return options;
  }

  void requireFit(SliceWriter writer) {
    if (isAsked() && !(writer instanceof ScanWriter)) {
      throw new UsageException(
          "Scan paths go to a .cli, .ilt or .ovf file, not to the format "
              + writer.format().id()
              + ".");
    }
  }

  private boolean isAsked() {
    return scan || !named().isEmpty();
  }

  private Optional<HatchPattern> pattern() {
    return pattern.map(name -> Choices.named("--hatch-pattern", name, HatchPattern.VALUES));
  }
}
