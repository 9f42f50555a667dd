package org.strutwork.cli.internal.report;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** Gathers what the report shows of a design's layers, as they stream by. */
final class LayerGallery {
  /** Uneven steps, so that the layers do not all cut a periodic lattice at the same place. */
  private static final double[] SHOWN_AT = {0.11, 0.37, 0.58, 0.84};

  private final SlicePlan plan;
  private final StackPicture stack;
  private final double[] areas;
  private final Map<Integer, String> pictures = new TreeMap<>();

  LayerGallery(SlicePlan plan) {
    this.plan = plan;
    this.stack = new StackPicture(plan);
    this.areas = new double[plan.layerCount()];
  }

  void add(Layer layer) {
    areas[layer.index()] = layer.area();
    stack.add(layer);
    if (Arrays.stream(SHOWN_AT).anyMatch(share -> (int) (share * areas.length) == layer.index())) {
      pictures.put(layer.index(), Pictures.embedded(Pictures.topView(plan, layer)));
    }
  }

  double layerHeight() {
    return plan.settings().layerHeight();
  }

  double[] areas() {
    return areas;
  }

  /** The embedded pictures of a few layers, by their index. */
  Map<Integer, String> pictures() {
    return pictures;
  }

  String stackPicture() {
    return Pictures.embedded(stack.shaded());
  }
}
