package org.strutwork.formats.internal.sl1;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Option;
import org.strutwork.formats.SliceJob;
import org.strutwork.slicer.Layer;

/**
 * A job on a printer, checked against what the printer can do.
 *
 * @param offset moves the design onto the build plate
 */
record Print(
    SliceJob job,
    ResinPrinter printer,
    Vec3 offset,
    double exposure,
    double firstExposure,
    int fadeLayers) {
  private static final Option FADE_LAYERS =
      new Option("fade-layers", "Layers that fade from the first exposure", "10");
  private static final Option PLACEMENT =
      new Option("placement", "Place on the build plate", "centre", List.of("centre", "design"));

  /** The firmware prints thinner layers at {@link #FALLBACK_LAYER}, which stretches the part. */
  private static final double THINNEST_LAYER = 0.01;

  private static final double FALLBACK_LAYER = 0.05;

  /**
   * A job's grid also holds the field around bare struts, so only a grid this many times the
   * display is sure not to fit. Anything smaller is judged by its layers.
   */
  private static final double SURELY_TOO_LARGE = 2;

  /** How far, in millimetres, a design may reach past the display: a fifth of one of its pixels. */
  private static final double OVERHANG = 0.01;

  static List<Option> options(ResinPrinter usual) {
    return List.of(
        printerOption(usual), usual.exposure, usual.firstExposure, FADE_LAYERS, PLACEMENT);
  }

  static Print of(SliceJob job, ResinPrinter usual) {
    Map<String, String> values = job.options();
    ResinPrinter printer =
        ResinPrinter.valueOf(printerOption(usual).choice(values).toUpperCase(Locale.ROOT));
    Vec3 toCentre =
        new Vec3(
            (printer.width - job.columns() * job.pixelSize()) / 2 - job.originX(),
            (printer.depth - job.rows() * job.pixelSize()) / 2 - job.originY(),
            0);
    Print print =
        new Print(
            job,
            printer,
            PLACEMENT.choice(values).equals("centre") ? toCentre : Vec3.ZERO,
            honoured(printer, printer.exposure, values, 0.1, 60),
            honoured(printer, printer.firstExposure, values, 0.1, 120),
            (int) Math.rint(honoured(printer, FADE_LAYERS, values, 2, 200)));
    print.requireFit();
    return print;
  }

  /** An option's value, within the range to which the firmware would clamp it without a word. */
  private static double honoured(
      ResinPrinter printer, Option option, Map<String, String> values, double least, double most) {
    try {
      return option.number(values, least, most);
    } catch (StrutworkException outside) {
      throw new StrutworkException(
          outside.getMessage() + " The " + printer + " would print with another value.", outside);
    }
  }

  /** Refuses a layer that the display would cut off. */
  void requireOnDisplay(Layer layer) {
    Box box = Transform.translation(offset).apply(layer.bounds());
    Box display =
        Box.around(new Vec3(0, 0, 0), new Vec3(printer.width, printer.depth, layer.top()))
            .grown(OVERHANG);
    if (!box.isEmpty() && !(display.contains(box.min()) && display.contains(box.max()))) {
      if (width() > printer.width || depth() > printer.depth) {
        throw tooLarge();
      }
      throw new StrutworkException(
          "Layer "
              + (layer.index() + 1)
              + " reaches from "
              + size(box.min().x(), box.min().y())
              + " to "
              + size(box.max().x(), box.max().y())
              + " on the build plate, but the "
              + printer
              + "'s display is "
              + size(printer.width, printer.depth)
              + ". Move the design, or make it smaller.");
    }
  }

  /** The seconds that a layer is lit. The fade counts both the first layer and a usual one. */
  double exposure(int layer) {
    double share = Math.min(1, layer / (fadeLayers - 1.0));
    return firstExposure + share * (exposure - firstExposure);
  }

  private void requireFit() {
    if (job.layerHeight() < THINNEST_LAYER) {
      throw new StrutworkException(
          "The layers are "
              + Numbers.exact(job.layerHeight())
              + " mm thick, but the "
              + printer
              + " prints any under "
              + Numbers.exact(THINNEST_LAYER)
              + " mm at "
              + Numbers.exact(FALLBACK_LAYER)
              + " mm. Use thicker layers.");
    }
    if (width() > SURELY_TOO_LARGE * printer.width || depth() > SURELY_TOO_LARGE * printer.depth) {
      throw tooLarge();
    }
    double height = job.top(job.layerCount() - 1);
    if (height > ResinPrinter.TALLEST_PRINT + job.layerHeight()) {
      throw new StrutworkException(
          "The design is "
              + Numbers.rounded(height, 5)
              + " mm high, but the "
              + printer
              + " prints up to "
              + Numbers.exact(ResinPrinter.TALLEST_PRINT)
              + " mm. Make it smaller, or turn it.");
    }
  }

  private StrutworkException tooLarge() {
    boolean fitsTurned = depth() <= printer.width && width() <= printer.depth;
    return new StrutworkException(
        "The design needs up to "
            + size(width(), depth())
            + ", but the "
            + printer
            + "'s display is "
            + size(printer.width, printer.depth)
            + (fitsTurned ? ". Turn it by 90 degrees about z." : ". Make it smaller, or turn it."));
  }

  /** That of the grid, without the empty pixel at each end. */
  private double width() {
    return (job.columns() - 2) * job.pixelSize();
  }

  private double depth() {
    return (job.rows() - 2) * job.pixelSize();
  }

  private static Option printerOption(ResinPrinter usual) {
    return new Option(
        "printer",
        "Printer",
        usual.id(),
        Stream.of(ResinPrinter.values()).map(ResinPrinter::id).toList());
  }

  private static String size(double x, double y) {
    return Numbers.rounded(x, 5) + " x " + Numbers.rounded(y, 5) + " mm";
  }
}
