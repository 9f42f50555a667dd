package org.strutwork.cli.internal.slice;

import java.nio.file.Path;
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
      description = "cli, cli-ascii, 3mf, sl1, sl1s, svg, or png for a folder of images.")
  private Optional<String> format = Optional.empty();

  @Option(names = "--ascii", order = ORDER + 4, description = "Write a .cli file as text.")
  private boolean ascii;

  @Option(
      names = "--printer",
      paramLabel = "NAME",
      order = ORDER + 5,
      description = "The resin printer: sl1 or sl1s.")
  private Optional<String> printer = Optional.empty();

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

  public void applyTo(Design design) {
    Slicing slicing = design.getSlicing();
    Printer resin = design.getPrinter();
    layer.ifPresent(slicing::setLayerHeight);
    pixel.ifPresent(slicing::setPixelSize);
    tolerance.ifPresent(slicing::setTolerance);
    if (format.isPresent()) {
      String id =
          Choices.format(Formats.onClassPath(), SliceWriter.class, format.get()).format().id();
      slicing.setAscii(id.equals("cli-ascii"));
      slicing.setFormat(
          PrinterPreset.get(id) != null
              ? OutputFormat.SL1
              : OutputFormat.get(id.replace("-ascii", "")));
      settlePrinter(design, id);
    }
    if (ascii) {
      slicing.setAscii(true);
    }
    printer.ifPresent(
        name -> resin.setPreset(Choices.named("--printer", name, PrinterPreset.VALUES)));
    exposure.ifPresent(resin::setExposure);
    firstExposure.ifPresent(resin::setFirstExposure);
    fadeLayers.ifPresent(resin::setFadeLayers);
  }

  /**
   * The writer for an output: by {@code --format}, else by the extension, else the design's own. A
   * resin format also gives the design its printer, unless {@code --printer} names one.
   *
   * @param anyName whether the name need not end like a slice file's, as a shard's need not
   */
  public SliceWriter writer(Formats formats, Design design, Path output, boolean anyName) {
    boolean named = formats.find(SliceWriter.class, output).isPresent();
    SliceWriter saved = formats.byId(SliceWriter.class, Exports.sliceFormat(design));
    if (format.isEmpty() && !named && !anyName && !saved.format().isFolder()) {
      throw new UsageException(
          "The output must end in ."
              + String.join(", .", formats.extensions(SliceWriter.class))
              + ", and '"
              + output
              + "' does not. For a folder of images, add --format png."
              + Choices.otherCommand(formats, output));
    }
    SliceWriter writer = named ? Exports.sliceWriter(formats, design, output) : saved;
    if (format.isPresent()) {
      writer =
          saved.format().id().startsWith("cli")
              ? saved
              : Choices.format(formats, SliceWriter.class, format.get());
    }
    settlePrinter(design, writer.format().id());
    if (Outputs.namesOtherFormat(output, writer.format(), formats.extensions(SliceWriter.class))) {
      throw new UsageException(
          "'"
              + output
              + "' is not a name for the format "
              + writer.format().id()
              + ". Change one of them.");
    }
    if (ascii && !writer.format().id().equals("cli-ascii")) {
      throw new UsageException(
          "--ascii applies to .cli files, not to the format " + writer.format().id() + ".");
    }
    return writer;
  }

  /** Names the printer that a resin format implies, so that all ways to ask give equal shards. */
  private static void settlePrinter(Design design, String formatId) {
    PrinterPreset implied = PrinterPreset.get(formatId);
    if (implied != null && design.getPrinter().getPreset() == PrinterPreset.AUTO) {
      design.getPrinter().setPreset(implied);
    }
  }
}
