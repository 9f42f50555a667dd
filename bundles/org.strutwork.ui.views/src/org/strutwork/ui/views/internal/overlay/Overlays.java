package org.strutwork.ui.views.internal.overlay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.WeakHashMap;
import org.eclipse.swt.widgets.Widget;
import org.strutwork.render.internal.Overlay;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.PlacedFinding;

/**
 * The overlays on one open design, each under its owner's key. For the UI thread only.
 *
 * <p>A design's {@link OpenDesign#findings findings} need none: the views mark them by themselves.
 */
public final class Overlays {
  private static final Map<OpenDesign, Overlays> ALL = new WeakHashMap<>();
  private static final int ERROR_COLOUR = 0xE5383B;
  private static final int WARNING_COLOUR = 0xF2A10C;
  private static final List<Runnable> LISTENERS = new ArrayList<>();

  private final Map<String, Overlay> shown = new TreeMap<>();

  private Overlays() {}

  public static Overlays of(OpenDesign design) {
    return ALL.computeIfAbsent(design, key -> new Overlays());
  }

  /** Replaces what was shown under this key; {@link Overlay#NONE} takes it away. */
  public void show(String key, Overlay overlay) {
    if (!overlay.equals(shown.getOrDefault(key, Overlay.NONE))) {
      shown.put(key, overlay);
      List.copyOf(LISTENERS).forEach(Runnable::run);
    }
  }

  /** All overlays of a design as one, with markers for its findings. */
  public static Overlay combined(OpenDesign design) {
    List<Overlay.Marker> markers = new ArrayList<>();
    for (PlacedFinding finding : design.findings()) {
      markers.add(
          new Overlay.Marker(
              finding.position(),
              finding.error() ? ERROR_COLOUR : WARNING_COLOUR,
              finding.message(),
              design.focusedFinding().equals(Optional.of(finding))));
    }
    return of(design).shown.values().stream()
        .reduce(new Overlay(List.of(), List.of(), markers, Optional.empty(), ""), Overlay::and);
  }

  /** Runs an action whenever an overlay of any design changes, while a widget lives. */
  public static void onChange(Widget owner, Runnable action) {
    LISTENERS.add(action);
    owner.addDisposeListener(event -> LISTENERS.remove(action));
  }
}
