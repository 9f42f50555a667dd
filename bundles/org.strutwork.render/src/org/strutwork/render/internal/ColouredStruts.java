package org.strutwork.render.internal;

/**
 * Struts that show a quantity.
 *
 * @param shares for each strut, {@link Struts#SAMPLES} places on the legend from 0 to 1, or {@link
 *     #NO_VALUE}
 */
public record ColouredStruts(Struts struts, Legend legend, float[] shares) {
  /** Marks what is drawn in plain grey. */
  public static final float NO_VALUE = -1;

  /** A quantity along each strut. */
  @FunctionalInterface
  public interface Values {
    /** The value at a share of a strut's length, or NaN where there is none. */
    double at(int strut, double share);
  }

  public static ColouredStruts of(Struts struts, Legend legend, Values values) {
    float[] shares = new float[Struts.SAMPLES * struts.count()];
    for (int i = 0; i < shares.length; i++) {
      double value = values.at(i / Struts.SAMPLES, i % Struts.SAMPLES / (Struts.SAMPLES - 1.0));
      shares[i] = Double.isNaN(value) ? NO_VALUE : (float) legend.shareOf(value);
    }
    return new ColouredStruts(struts, legend, shares);
  }
}
