package org.strutwork.core.internal.sampling;

/** Decides a square whose inside corners are opposite each other, for contours and meshes alike. */
public final class Saddle {
  private Saddle() {}

  /**
   * Whether the bilinear field is inside at its saddle point. Takes values less the threshold, and
   * gives the same answer from whichever side the square is seen.
   */
  public static boolean joinsInside(
      float inside, float otherInside, float outside, float otherOutside) {
    return (double) inside * otherInside >= (double) outside * otherOutside;
  }
}
