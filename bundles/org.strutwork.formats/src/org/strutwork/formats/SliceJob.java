package org.strutwork.formats;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;

/**
 * All that a slice writer knows before the first layer. It holds only numbers and text, so that a
 * shard can store it.
 *
 * @param name the design's name, which may be any text
 * @param originX the left edge of pixel column 0
 * @param originY the lower edge of pixel row 0
 * @param decimals how many a coordinate needs as text
 * @param options values for the format's {@link Option}s
 */
public record SliceJob(
    String name,
    double originX,
    double originY,
    int columns,
    int rows,
    double pixelSize,
    double layerHeight,
    int layerCount,
    int decimals,
    Map<String, String> options) {
  public SliceJob {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  public static SliceJob of(String name, SlicePlan plan, Map<String, String> options) {
    SliceSettings settings = plan.settings();
    return new SliceJob(
        name,
        plan.originX(),
        plan.originY(),
        plan.columns(),
        plan.rows(),
        settings.pixelSize(),
        settings.layerHeight(),
        plan.layerCount(),
        plan.decimals(),
        options);
  }

  /** The z of a layer's upper face above the build plate. */
  public double top(int layer) {
    return (layer + 1) * layerHeight;
  }
}
