package org.strutwork.formats.internal.resin;

import java.util.Map;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Option;
import org.strutwork.formats.SliceJob;
import org.strutwork.slicer.Layer;

/**
 * A job on a printer, checked against what the printer can do.
 *
 * @param offset moves the design onto the build plate
 */
public record Print(
    SliceJob job,
    ResinPrinter printer,
    Vec3 offset,
    double exposure,
    double firstExposure,
    int fadeLayers) {
  /**
   * Prusa's firmware prints thinner layers at {@link #FALLBACK_LAYER}, which stretches the part.
   */
  private static final double THINNEST_LAYER = 0.01;

  private static final double FALLBACK_LAYER = 0.05;

  /**
   * A job's grid also holds the field around bare struts, so only a grid this many times the
   * display is sure not to fit. Anything smaller is judged by its layers.
   */
  private static final double SURELY_TOO_LARGE = 2;

  /** How far, in millimetres, a design may reach past the display: a fifth of one of its pixels. */
  private static final double OVERHANG = 0.01;

  private static final double LONGEST_EXPOSURE = 1000;

  /**
   * {@code usual} names the printer for a job that does not, and may be {@link ResinOptions#NONE}.
   */
  public static Print of(SliceJob job, String usual) {
    Map<String, String> values = job.options();
    ResinPrinter printer = ResinOptions.printer(values, usual);
    boolean prusa = printer.isPrusa();
    Vec3 toCentre =
        new Vec3(
            (printer.display().width() - job.columns() * job.pixelSize()) / 2 - job.originX(),
            (printer.display().depth() - job.rows() * job.pixelSize()) / 2 - job.originY(),
            0);
    Print print =
        new Print(
            job,
            printer,
            ResinOptions.PLACEMENT.choice(values).equals("centre") ? toCentre : Vec3.ZERO,
            honoured(
                printer,
                ResinOptions.EXPOSURE,
                printer.exposure(),
                values,
                0.1,
                prusa ? 60 : LONGEST_EXPOSURE),
            honoured(
                printer,
                ResinOptions.FIRST_EXPOSURE,
                printer.firstExposure(),
                values,
                0.1,
                prusa ? 120 : LONGEST_EXPOSURE),
            (int)
                Math.rint(
                    honoured(
                        printer,
                        ResinOptions.FADE_LAYERS,
                        Double.parseDouble(ResinOptions.FADE_LAYERS.defaultValue()),
                        values,
                        prusa ? 2 : 0,
                        200)));
    print.requireFit();
    return print;
  }

  /** An option's value, within the range to which the firmware would clamp it without a word. */
  private static double honoured(
      ResinPrinter printer,
      Option option,
      double usual,
      Map<String, String> values,
      double least,
      double most) {
    try {
      return ResinOptions.number(option, usual, values, least, most);
    } catch (StrutworkException outside) {
      if (!printer.isPrusa()) {
        throw outside;
      }
      throw new StrutworkException(
          outside.getMessage() + " The " + printer.name() + " would print with another value.",
          outside);
    }
  }

  /** Refuses a layer that the display would cut off. */
  public void requireOnDisplay(Layer layer) {
    Box box = Transform.translation(offset).apply(layer.bounds());
    Box display =
        Box.around(
                new Vec3(0, 0, 0),
                new Vec3(printer.display().width(), printer.display().depth(), layer.top()))
            .grown(OVERHANG);
    if (!box.isEmpty() && !(display.contains(box.min()) && display.contains(box.max()))) {
      if (width() > printer.display().width() || depth() > printer.display().depth()) {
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
              + printer.name()
              + "'s display is "
              + size(printer.display().width(), printer.display().depth())
              + ". Move the design, or make it smaller.");
    }
  }

  /**
   * The seconds that a layer is lit. The fade counts both the last bottom layer and a usual one.
   */
  public double exposure(int layer, int bottomLayers) {
    double share =
        Math.max(0, Math.min(1, (layer + 1 - bottomLayers) / Math.max(1, fadeLayers - 1.0)));
    return firstExposure + share * (exposure - firstExposure);
  }

  private void requireFit() {
    Limits.LAYER_PIXELS.check((double) printer.display().pixelsX() * printer.display().pixelsY());
    if (printer.isPrusa() && job.layerHeight() < THINNEST_LAYER) {
      throw new StrutworkException(
          "The layers are "
              + Numbers.exact(job.layerHeight())
              + " mm thick, but the "
              + printer.name()
              + " prints any under "
              + Numbers.exact(THINNEST_LAYER)
              + " mm at "
              + Numbers.exact(FALLBACK_LAYER)
              + " mm. Use thicker layers.");
    }
    if (width() > SURELY_TOO_LARGE * printer.display().width()
        || depth() > SURELY_TOO_LARGE * printer.display().depth()) {
      throw tooLarge();
    }
    double height = job.top(job.layerCount() - 1);
    if (height > printer.height() + job.layerHeight()) {
      throw new StrutworkException(
          "The design is "
              + Numbers.rounded(height, 5)
              + " mm high, but the "
              + printer.name()
              + " prints up to "
              + Numbers.exact(printer.height())
              + " mm. Make it smaller, or turn it.");
    }
  }

  private StrutworkException tooLarge() {
    boolean fitsTurned =
        depth() <= printer.display().width() && width() <= printer.display().depth();
    return new StrutworkException(
        "The design needs up to "
            + size(width(), depth())
            + ", but the "
            + printer.name()
            + "'s display is "
            + size(printer.display().width(), printer.display().depth())
            + (fitsTurned ? ". Turn it by 90 degrees about z." : ". Make it smaller, or turn it."));
  }

  /** That of the grid, without the empty pixel at each end. */
  private double width() {
    return (job.columns() - 2) * job.pixelSize();
  }

  private double depth() {
    return (job.rows() - 2) * job.pixelSize();
  }

  private static String size(double x, double y) {
    return Numbers.rounded(x, 5) + " x " + Numbers.rounded(y, 5) + " mm";
  }
}
