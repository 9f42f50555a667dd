package org.strutwork.core.internal.io;

import java.nio.file.Path;
import org.strutwork.core.StrutworkException;

/** The most that Strutwork takes on. Each is checked before memory is set aside for the thing. */
public enum Limits {
  FILE_BYTES(
      16_000_000_000L, "bytes in a file", "Split the file, or save it at a lower resolution."),
  UNPACKED_BYTES(
      64_000_000_000L, "unpacked bytes", "Split the file, or save it at a lower resolution."),
  LINE_BYTES(
      64_000_000,
      "bytes in a line",
      "Check that the file is text in the format that its name says."),
  NESTING(64, "levels of nesting", "Flatten the structure."),
  INSTANCES(1_000_000, "placed objects", "Merge the objects, or place fewer."),
  TRIANGLES(50_000_000, "triangles", "Save the part with a coarser mesh."),
  VERTICES(150_000_000, "vertices", "Save the file at a lower resolution."),
  STRUTS(
      50_000_000,
      "struts",
      "Use a fill, which makes its struts as they are needed, or larger cells."),
  SAMPLES(50_000_000, "points or cells", "Resample the field on fewer points."),
  VALUES(250_000_000, "values", "Save only the array that is needed."),
  LAYERS(1_000_000, "layers", "Use thicker layers."),
  SLICES(20_000_000, "slices of all objects", "Split the build, or use thicker layers."),
  LAYER_POINTS(50_000_000, "points in a layer", "Slice at a lower resolution."),
  /** What one array can hold. */
  BLOCK_BYTES(2_000_000_000, "bytes for one layer or array", "Use a coarser resolution."),
  LAYER_PIXELS(1_000_000_000, "pixels in a layer", "Use larger pixels."),
  STACK_PIXELS(
      2_000_000_000_000L,
      "pixels in all images",
      "Use larger pixels or thicker layers, or a contour format such as CLI."),
  OUTPUT_BYTES(1_000_000_000_000L, "bytes of output", "Use a coarser resolution.");

  private final long most;
  private final String what;
  private final String remedy;

  Limits(long most, String what, String remedy) {
    this.most = most;
    this.what = what;
    this.remedy = remedy;
  }

  public long most() {
    return most;
  }

  /** Refuses an amount past the limit, with both figures and the remedy. */
  public void check(double amount) {
    if (amount > most) {
      throw new StrutworkException(refusal(amount));
    }
  }

  /** An amount as the length of an array, unless it is past the limit. */
  public int length(long amount) {
    check(amount);
    return Math.toIntExact(amount);
  }

  /** Refuses a file that holds, or claims to hold, an amount past the limit. */
  public void check(Path file, double amount) {
    if (amount > most) {
      throw StrutworkException.in(file, refusal(amount));
    }
  }

  private String refusal(double amount) {
    return Numbers.count((long) amount)
        + " "
        + what
        + " are more than the limit of "
        + Numbers.count(most)
        + ". "
        + remedy;
  }
}
