package org.strutwork.render.internal;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.shape.Shape;

/**
 * A design in three dimensions.
 *
 * @param cutWalls what the section lays open in the skins and solid regions of a draft
 * @param layerHeight the z at which to mark the plane of a layer
 */
public record ModelScene(
    Viewport viewport,
    Palette palette,
    Preview preview,
    Set<Element> shown,
    Optional<Section> section,
    Surface cutWalls,
    Highlight highlight,
    Overlay overlay,
    OptionalDouble layerHeight)
    implements Scene {
  /** What can be shown or hidden. */
  public enum Element {
    LATTICE,
    SKELETON,
    PART,
    GRID
  }

  /** What is selected: single struts and nodes, shapes, and the bounds of larger things. */
  public record Highlight(Struts struts, List<Shape> shapes, List<Box> boxes) {
    public static final Highlight NONE = new Highlight(Struts.NONE, List.of(), List.of());
  }

  /** A preview with nothing selected or added. */
  public ModelScene(
      Viewport viewport,
      Palette palette,
      Preview preview,
      Set<Element> shown,
      Optional<Section> section) {
    this(
        viewport,
        palette,
        preview,
        shown,
        section,
        Surface.NONE,
        Highlight.NONE,
        Overlay.NONE,
        OptionalDouble.empty());
  }

  public ModelScene withCutWalls(Surface faces) {
    return new ModelScene(
        viewport, palette, preview, shown, section, faces, highlight, overlay, layerHeight);
  }

  public boolean shows(Element element) {
    return shown.contains(element);
  }

  /** The colours on the lattice, or on what takes its place. */
  public Optional<ColouredStruts> colours() {
    return overlay.hasResult() ? overlay.result() : preview.colours();
  }

  /** What the colours stand for, if there are any. */
  public Optional<Legend> legend() {
    return overlay
        .surface()
        .map(ColouredSurface::legend)
        .or(() -> colours().map(ColouredStruts::legend));
  }

  /** The box around all that is drawn, but for the grid. */
  public Box bounds() {
    Box bounds = preview.bounds().union(highlight.struts().bounds());
    for (Overlay.Region region : overlay.regions()) {
      bounds = bounds.union(region.shape().bounds());
    }
    for (Shape shape : highlight.shapes()) {
      bounds = bounds.union(shape.bounds());
    }
    bounds = bounds.union(overlay.surface().map(ColouredSurface::bounds).orElse(Box.EMPTY));
    return overlay.result().isPresent()
        ? bounds.union(overlay.result().get().struts().bounds())
        : bounds;
  }
}
