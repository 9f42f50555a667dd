package org.strutwork.render.internal;

import java.util.List;
import java.util.Optional;

/**
 * One layer from above.
 *
 * @param ghost the layer below, drawn faintly
 */
public record LayerScene(
    Viewport viewport,
    Palette palette,
    Contours layer,
    Contours ghost,
    Optional<HeatMap> heatMap,
    List<Overlay.Marker> markers)
    implements Scene {}
