package org.strutwork.cli.internal.slice;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.strutwork.cli.internal.frame.Choices;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.design.Exports;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.model.OutputFormat;
import org.strutwork.model.Printer;
import org.strutwork.model.PrinterPreset;
import org.strutwork.model.Slicing;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Slice settings that take the place of a design's own. */
public final class SliceOptions {
  private static final int ORDER = 100;

  @Option(
      names = "--layer",
      paramLabel = "H",
      order = ORDER,
      converter = NumberArgument.Positive.class,
      description = "The layer height.")
  private Optional<Double> layer = Optional.empty();

  @Option(
      names = "--pixel",
      paramLabel = "S",
      order = ORDER + 1,
      converter = NumberArgument.Positive.class,
      description = "The distance between samples in a layer.")
  private Optional<Double> pixel = Optional.empty();

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = ORDER + 2,
      description = "How far simplifying may move a contour: 0 to 0.1 pixels.")
  private Optional<Double> tolerance = Optional.empty();

  @Option(
      names = "--format",
      paramLabel = "NAME",
      order = ORDER + 3,
      description =
          "cli, cli-ascii, ilt, ovf, 3mf, goo, sl1, sl1s, svg, or png for a folder of images.")
  private Optional<String> format = Optional.empty();

  @Option(names = "--ascii", order = ORDER + 4, description = "Write a .cli file as text.")
  private boolean ascii;

  @Mixin private DisplayOptions display = new DisplayOptions();

  @Option(
      names = "--exposure",
      paramLabel = "S",
      order = ORDER + 6,
      converter = NumberArgument.Positive.class,
      description = "Seconds of light for each layer of resin.")
  private Optional<Double> exposure = Optional.empty();

  @Option(
      names = "--first-exposure",
      paramLabel = "S",
      order = ORDER + 7,
      converter = NumberArgument.Positive.class,
      description = "Seconds of light for the first layer.")
  private Optional<Double> firstExposure = Optional.empty();

  @Option(
      names = "--fade-layers",
      paramLabel = "N",
      order = ORDER + 8,
      description = "Layers over which the first exposure fades to the usual one.")
  private Optional<Integer> fadeLayers = Optional.empty();

  @Mixin private ScanOptions scanning = new ScanOptions();

  /** Sets all but the format, which {@link #writer} chooses without the model. */
  public void applyTo(Design design) {
    Slicing slicing = design.getSlicing();
    Printer resin = design.getPrinter();
    layer.ifPresent(slicing::setLayerHeight);
    pixel.ifPresent(slicing::setPixelSize);
    tolerance.ifPresent(slicing::setTolerance);
    display.applyTo(resin);
    exposure.ifPresent(resin::setExposure);
    firstExposure.ifPresent(resin::setFirstExposure);
    fadeLayers.ifPresent(resin::setFadeLayers);
    scanning.applyTo(design);
  }

  /** The options of a job that were named. */
  public Map<String, String> named() {
    return scanning.named();
  }

  /** Sets the format too, for a design that is to be saved. It can hold only some formats. */
  public void saveIn(Design design) {
    if (format.isPresent()) {
      String id =
          Choices.format(Formats.onClassPath(), SliceWriter.class, format.get()).format().id();
      PrinterPreset implied = PrinterPreset.get(id);
      OutputFormat saved =
          implied != null
              ? OutputFormat.SL1
              : OutputFormat.get(id.equals("cli-ascii") ? "cli" : id);
      if (saved == null) {
        throw new UsageException(
            "A design cannot be saved with the format " + id + ". Name it when you slice.");
      }
      design.getSlicing().setFormat(saved);
      design.getSlicing().setAscii(id.equals("cli-ascii"));
      if (implied != null && design.getPrinter().getPreset() == PrinterPreset.AUTO) {
        design.getPrinter().setPreset(implied);
      }
    }
    applyTo(design);
  }

  /**
   * The writer for an output: by {@code --format}, else by the extension, else the design's own.
   * The first two may name any writer that is installed, whether or not a design can hold its id.
   *
   * @param anyName whether the name need not end like a slice file's, as a shard's need not
   */
  public SliceWriter writer(Formats formats, Design design, Path output, boolean anyName) {
    SliceWriter writer =
        format.isPresent()
            ? Choices.format(formats, SliceWriter.class, format.get())
            : unnamedWriter(formats, design, output, anyName);
    if (ascii && writer.format().id().equals("cli")) {
      writer = formats.byId(SliceWriter.class, "cli-ascii");
    }
    Outputs.requireNameFor(output, writer.format(), formats.extensions(SliceWriter.class));
    if (ascii && !writer.format().id().equals("cli-ascii")) {
      throw new UsageException(
          "--ascii applies to .cli files, not to the format " + writer.format().id() + ".");
    }
    scanning.requireFit(writer);
    return writer;
  }

  /** Lets a batch refuse an unknown {@code --format} before it has made anything. */
  void requireKnownFormat(Formats formats) {
    format.ifPresent(id -> Choices.format(formats, SliceWriter.class, id));
  }

  private static SliceWriter unnamedWriter(
      Formats formats, Design design, Path output, boolean anyName) {
    if (formats.find(SliceWriter.class, output).isPresent()) {
      return Exports.sliceWriter(formats, design, output);
    }
    SliceWriter saved = formats.byId(SliceWriter.class, Exports.sliceFormat(design));
    if (!anyName && !saved.format().isFolder()) {
      throw new UsageException(
          "The output must end in ."
              + String.join(", .", formats.extensions(SliceWriter.class))
              + ", and '"
              + output
              + "' does not. For a folder of images, add --format png."
              + Choices.otherCommand(formats, output));
    }
    return saved;
  }
}
