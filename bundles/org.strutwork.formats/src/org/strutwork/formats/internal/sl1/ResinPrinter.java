package org.strutwork.formats.internal.sl1;

import java.util.Locale;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.formats.Option;
import org.strutwork.formats.internal.png.PixelGrid;

/**
 * A resin printer. Both have a portrait display that shows the build plate mirrored, so that a
 * picture's columns run along y and its rows against x.
 */
enum ResinPrinter {
  SL1(120.96, 68.04, 2560, 1440, "7.5", "35", 5, 8),
  SL1S(128, 81, 2560, 1620, "2", "25", 2.5, 5);

  static final double TALLEST_PRINT = 150;

  final double width;
  final double depth;
  final int pixelsX;
  final int pixelsY;
  final Option exposure;
  final Option firstExposure;
  final double fastTilt;
  final double slowTilt;

  ResinPrinter(
      double width,
      double depth,
      int pixelsX,
      int pixelsY,
      String exposure,
      String firstExposure,
      double fastTilt,
      double slowTilt) {
    this.width = width;
    this.depth = depth;
    this.pixelsX = pixelsX;
    this.pixelsY = pixelsY;
    this.exposure = new Option("exposure", "Exposure (s)", exposure);
    this.firstExposure = new Option("first-exposure", "First layer's exposure (s)", firstExposure);
    this.fastTilt = fastTilt;
    this.slowTilt = slowTilt;
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The display, for a design that is moved by an offset onto the build plate. */
  PixelGrid grid(Vec3 offset) {
    double pitchX = width / pixelsX;
    double pitchY = depth / pixelsY;
    Transform plateToPixels =
        new Transform(
            new Vec3(0, -1 / pitchX, 0),
            new Vec3(1 / pitchY, 0, 0),
            Vec3.ZERO,
            new Vec3(0, pixelsX, 0));
    return new PixelGrid(
        pixelsY, pixelsX, Transform.translation(offset).then(plateToPixels), pitchY, pitchX);
  }
}
