package org.strutwork.cli.internal.render;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Pixels;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Viewport;
import org.strutwork.render.internal.gl.Renderer;
import picocli.CommandLine.Option;

/** The options that every picture has. */
final class PictureOptions {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX,](\\d{1,9})");
  private static final int SMALLEST_SIDE = 16;
  private static final int LARGEST_SIDE = 8192;

  /** Labels and lines grow with a picture once its shorter side has more pixels than this. */
  private static final int USUAL_SIDE = 800;

  private int width = 1600;
  private int height = 1200;

  @Option(
      names = "--zoom",
      paramLabel = "F",
      order = 3,
      converter = NumberArgument.Positive.class,
      description = "Magnify the middle; 1 fits the whole design.")
  private double zoom = 1;

  @Option(names = "--dark", order = 4, description = "Use the dark theme.")
  private boolean dark;

  @Option(names = "--no-labels", order = 5, description = "Leave out axes, scale and legend.")
  private boolean unlabelled;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      order = 2,
      description = "The size in pixels (default: 1600x1200).")
  void setSize(String text) {
    Matcher sides = SIZE.matcher(text);
    if (!sides.matches()) {
      throw new UsageException("--size takes pixels such as 800x600, not '" + text + "'.");
    }
    width = Integer.parseInt(sides.group(1));
    height = Integer.parseInt(sides.group(2));
    if (Math.min(width, height) < SMALLEST_SIDE || Math.max(width, height) > LARGEST_SIDE) {
      throw new UsageException(
          "--size takes sides from "
              + SMALLEST_SIDE
              + " to "
              + LARGEST_SIDE
              + " pixels, not "
              + text
              + ".");
    }
  }

  String size() {
    return width + " x " + height + " pixels";
  }

  Palette palette() {
    return dark ? Palette.DARK : Palette.LIGHT;
  }

  /** The viewport that looks as a camera does, fitted to some points and then zoomed. */
  Viewport viewport(Camera direction, List<Vec3> subject, boolean legend) {
    double scale = Math.max(1, (double) Math.min(width, height) / USUAL_SIDE);
    Viewport whole =
        new Viewport(direction, (int) Math.round(width / scale), (int) Math.round(height / scale));
    whole = whole.through(whole.fitted(subject, legend && !unlabelled));
    return whole.through(whole.zoomed(zoom, whole.width() / 2.0, whole.height() / 2.0));
  }

  byte[] png(Renderer renderer, Scene scene) {
    Pixels pixels = renderer.picture(scene, width, height);
    return unlabelled ? Png.of(pixels) : Png.annotated(pixels, scene);
  }
}
