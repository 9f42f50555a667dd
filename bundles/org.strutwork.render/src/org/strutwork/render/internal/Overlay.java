package org.strutwork.render.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/**
 * What another feature adds to the views of a design, in the design's coordinates.
 *
 * @param result struts that take the lattice's place, such as a deformed frame coloured by stress
 * @param surface a surface that does so, with the results of a solid model
 * @param caption a line at the top of the 3D view, such as "Deformation × 20"; may be empty
 */
public record Overlay(
    List<Region> regions,
    List<Arrow> arrows,
    List<Marker> markers,
    Optional<ColouredStruts> result,
    Optional<ColouredSurface> surface,
    String caption) {
  public static final Overlay NONE =
      new Overlay(List.of(), List.of(), List.of(), Optional.empty(), "");

  /** A translucent shape. Its label may be empty. */
  public record Region(Shape shape, int colour, String label) {}

  /** An arrow of a fixed size on the screen that points at {@code tip}. Its label may be empty. */
  public record Arrow(Vec3 tip, Vec3 direction, int colour, String label) {}

  /**
   * A pin that no material hides. The layer view shows those in or next to its layer.
   *
   * @param selected whether it is drawn larger, and with its label
   */
  public record Marker(Vec3 position, int colour, String label, boolean selected) {}

  public Overlay {
    regions = List.copyOf(regions);
    arrows = List.copyOf(arrows);
    markers = List.copyOf(markers);
  }

  /** An overlay without a surface. */
  public Overlay(
      List<Region> regions,
      List<Arrow> arrows,
      List<Marker> markers,
      Optional<ColouredStruts> result,
      String caption) {
    this(regions, arrows, markers, result, Optional.empty(), caption);
  }

  /** Whether something takes the lattice's place. */
  public boolean hasResult() {
    return result.isPresent() || surface.isPresent();
  }

  /** Both overlays. Where only one can be shown, the other overlay's result and caption win. */
  public Overlay and(Overlay other) {
    return new Overlay(
        both(regions, other.regions),
        both(arrows, other.arrows),
        both(markers, other.markers),
        other.hasResult() ? other.result : result,
        other.hasResult() ? other.surface : surface,
        other.caption.isEmpty() ? caption : other.caption);
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    List<T> all = new ArrayList<>(first);
    all.addAll(second);
    return all;
  }
}
