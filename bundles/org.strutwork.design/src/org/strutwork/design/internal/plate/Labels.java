package org.strutwork.design.internal.plate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.LocalField;
import org.strutwork.core.internal.tree.Shaping;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.PlacedDesign;
import org.strutwork.model.Design;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;

/** Tells which design of a build each contour belongs to, and whether it is that of a support. */
public final class Labels {
  /** The points of a contour that must all lie on supports. */
  private static final int PROBES = 8;

  /** A contour runs where the field is at the threshold, so within this share of it. */
  private static final double ON_SURFACE = 0.4;

  /**
   * One label of the output.
   *
   * @param design where its process is to be found
   */
  public record Label(String name, boolean support, Design design) {}

  private record Piece(int number, Box bounds, Optional<FieldTree> supports) {}

  private final List<Label> all = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private final SlicePlan plan;

  private Labels(CompiledDesign compiled, SlicePlan plan) {
    this.plan = plan;
    Solid solid = compiled.solid();
    for (PlacedDesign placed : compiled.placed()) {
      Optional<FieldTree> supports =
          placed
              .supports()
              .map(
                  body ->
                      FieldTree.of(
                          new Solid(List.of(body), solid.threshold(), solid.nodeBulge()),
                          plan.settings().pixelSize(),
                          Shaping.FOR_MESH));
      pieces.add(new Piece(all.size(), placed.bounds(), supports));
      all.add(new Label(placed.label(), false, placed.design()));
      supports.ifPresent(
          any -> all.add(new Label(placed.label() + "-supports", true, placed.design())));
    }
  }

  public static Labels of(CompiledDesign compiled, SlicePlan plan) {
    return new Labels(compiled, plan);
  }

  public List<Label> all() {
    return Collections.unmodifiableList(all);
  }

  /**
   * The number in {@link #all} of each contour. A tip that has joined its part counts with the
   * part.
   */
  public int[] of(Layer layer) {
    int[] numbers = new int[layer.contourCount()];
    double z = plan.sampleHeight(layer.index());
    Map<Piece, LocalField> fields = new IdentityHashMap<>();
    for (int contour = 0; all.size() > 1 && contour < numbers.length; contour++) {
      Piece piece = pieceAt(layer.x(layer.start(contour)), layer.y(layer.start(contour)));
      boolean support =
          piece.supports.isPresent()
              && liesOn(fields.computeIfAbsent(piece, own -> fieldOf(own, z)), layer, contour, z);
      numbers[contour] = piece.number + (support ? 1 : 0);
    }
    return numbers;
  }

  private Piece pieceAt(double x, double y) {
    Piece nearest = pieces.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (Piece piece : pieces) {
      Box box = piece.bounds;
      double outside =
          Math.max(
              Math.max(box.min().x() - x, x - box.max().x()),
              Math.max(box.min().y() - y, y - box.max().y()));
      nearest = outside < least ? piece : nearest;
      least = Math.min(least, outside);
    }
    return nearest;
  }

  private static LocalField fieldOf(Piece piece, double z) {
    FieldTree tree = piece.supports.orElseThrow();
    return tree.root()
        .within(
            new Slab(
                tree,
                new Box(piece.bounds.min().with(2, z), piece.bounds.max().with(2, z)),
                Progress.NONE));
  }

  private boolean liesOn(LocalField supports, Layer layer, int contour, double z) {
    int count = layer.end(contour) - layer.start(contour);
    double[] gradient = new double[3];
    for (int probe = 0; probe < PROBES; probe++) {
      int point = layer.start(contour) + probe * count / PROBES;
      if (supports.at(layer.x(point), layer.y(point), z, gradient)
          < ON_SURFACE * plan.solid().threshold()) {
        return false;
      }
    }
    return true;
  }
}
