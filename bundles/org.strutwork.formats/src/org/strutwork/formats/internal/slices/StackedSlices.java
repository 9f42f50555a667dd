package org.strutwork.formats.internal.slices;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.SliceFile;
import org.strutwork.slicer.Layer;

/** Stacks as one file of slices. A layer ends wherever one of any stack does. */
public final class StackedSlices implements SliceFile {
  /** Heights closer than this, in millimetres, differ only by rounding. */
  public static final double SAME_HEIGHT = 1e-6;

  private final String description;
  private final Spool spool;
  private final List<Stack> stacks;
  private final double[] levels;
  private Box bounds = Box.EMPTY;
  private double volume;

  private StackedSlices(String description, Spool spool, List<Stack> stacks) {
    this.description = description;
    this.spool = spool;
    this.stacks = stacks;
    Limits.SLICES.check(
        spool.source(), stacks.stream().mapToLong(stack -> stack.sheets().size()).sum());
    levels = levels(stacks);
    Limits.LAYERS.check(spool.source(), levels.length - 1);
    stacks.forEach(this::measure);
    if (bounds.isEmpty()) {
      throw StrutworkException.in(spool.source(), "The file holds no layer with anything in it.");
    }
    if (!Double.isFinite(volume + bounds.diagonal()) || levels.length < 2) {
      throw StrutworkException.in(spool.source(), "The layers lie too far out. Check the unit.");
    }
  }

  /** Opens the stacks that a reader makes, with their sheets in the spool that it is given. */
  public static SliceFile open(Path file, String description, Function<Spool, List<Stack>> reader) {
    Spool spool = new Spool(file);
    try {
      return new StackedSlices(description, spool, reader.apply(spool));
    } catch (RuntimeException failure) {
      spool.close();
      throw failure;
    }
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public int layerCount() {
    return levels.length - 1;
  }

  @Override
  public double bottom(int layer) {
    return levels[layer];
  }

  @Override
  public double top(int layer) {
    return levels[layer + 1];
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double volume() {
    return volume;
  }

  @Override
  public Layer layer(int layer) {
    return drawing(layer).toLayer(layer, top(layer));
  }

  @Override
  public float[] lines(int layer) {
    return drawing(layer).lines();
  }

  @Override
  public void close() {
    spool.close();
  }

  private Drawing drawing(int layer) {
    Drawing drawing = new Drawing(spool.source());
    for (Stack stack : stacks) {
      stack
          .at((bottom(layer) + top(layer)) / 2)
          .ifPresent(sheet -> spool.draw(sheet, stack.placement(), drawing));
    }
    return drawing;
  }

  private void measure(Stack stack) {
    Transform placement = stack.placement();
    boolean turned = placement.x().y() != 0 || placement.y().x() != 0;
    for (int i = 0; i < stack.sheets().size(); i++) {
      Sheet sheet = stack.sheets().get(i);
      Box outline = placement.apply(sheet.outline());
      if (turned) {
        Drawing drawing = new Drawing(spool.source());
        spool.draw(sheet, placement, drawing);
        outline = drawing.bounds(0, 0);
      }
      if (!outline.isEmpty()) {
        bounds =
            bounds.union(
                new Box(
                    new Vec3(outline.min().x(), outline.min().y(), stack.level(i)),
                    new Vec3(outline.max().x(), outline.max().y(), stack.level(i + 1))));
      }
      volume +=
          sheet.area() * Math.abs(placement.determinant()) * (stack.level(i + 1) - stack.level(i));
    }
  }

  private static double[] levels(List<Stack> stacks) {
    DoubleList distinct = new DoubleList();
    stacks.stream()
        .flatMapToDouble(
            stack -> IntStream.rangeClosed(0, stack.sheets().size()).mapToDouble(stack::level))
        .sorted()
        .forEachOrdered(
            z -> {
              if (distinct.size() == 0 || z > distinct.get(distinct.size() - 1) + SAME_HEIGHT) {
                distinct.add(z);
              }
            });
    return distinct.toArray();
  }
}
