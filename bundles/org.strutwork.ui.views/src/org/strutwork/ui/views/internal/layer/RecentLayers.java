package org.strutwork.ui.views.internal.layer;

import java.util.LinkedHashMap;
import java.util.Map;
import org.strutwork.render.internal.Contours;

/** Remembers the last few layers of a stack that were asked for. Any thread may use it. */
final class RecentLayers {
  private static final int REMEMBERED = 5;

  private final LayerStack stack;
  private final Map<Integer, Contours> recent = new LinkedHashMap<>();

  RecentLayers(LayerStack stack) {
    this.stack = stack;
  }

  LayerStack stack() {
    return stack;
  }

  /** A layer; an empty one outside the stack. */
  Contours contours(int layer) {
    if (layer < 0 || layer >= stack.count()) {
      return Contours.NONE;
    }
    Contours known = known(layer);
    return remembered(layer, known == Contours.NONE ? stack.contours(layer) : known);
  }

  /** A layer if it is at hand, and otherwise an empty one. */
  synchronized Contours known(int layer) {
    return recent.getOrDefault(layer, Contours.NONE);
  }

  private synchronized Contours remembered(int layer, Contours contours) {
    recent.remove(layer);
    recent.put(layer, contours);
    if (recent.size() > REMEMBERED) {
      recent.remove(recent.keySet().iterator().next());
    }
    return contours;
  }
}
