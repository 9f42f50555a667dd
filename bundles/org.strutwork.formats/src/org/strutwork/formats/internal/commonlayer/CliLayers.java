package org.strutwork.formats.internal.commonlayer;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.slices.Drawing;
import org.strutwork.formats.internal.slices.Sheet;
import org.strutwork.formats.internal.slices.Spool;
import org.strutwork.formats.internal.slices.Stack;
import org.strutwork.formats.internal.slices.StackedSlices;

/** Collects the contours and lines of a CLI file. */
final class CliLayers implements CliBody {
  private static final int HOLE = 0;
  private static final int OPEN = 2;

  private final Input in;
  private final CliHeader header;
  private final Spool spool;
  private final Drawing drawing;
  private final List<Sheet> sheets = new ArrayList<>();
  private long layerCommands;
  private double top;
  private long wrongDirections;

  CliLayers(Input in, CliHeader header, Spool spool) {
    this.in = in;
    this.header = header;
    this.spool = spool;
    drawing = new Drawing(in.file());
  }

  /** Starts a layer at a z in stored units, or goes on with the one that is at that z. */
  @Override
  public void layer(double z) {
    double next = millimetres(z);
    Limits.LAYERS.check(in.file(), layerCommands);
    if (layerCommands++ > 0) {
      if (next < top - StackedSlices.SAME_HEIGHT) {
        throw in.fault(
            "Layers must rise, but z falls from "
                + Numbers.rounded(top, 6)
                + " to "
                + Numbers.rounded(next, 6)
                + " mm.");
      }
      if (next <= top + StackedSlices.SAME_HEIGHT) {
        return;
      }
      sheets.add(spool.keep(drawing, top));
    }
    top = next;
  }

  @Override
  public void polyline(long id, long direction, long points, DoubleSupplier coordinates) {
    if (direction < HOLE || direction > OPEN) {
      throw in.fault("A polyline's direction must be 0, 1 or 2, not " + direction + ".");
    }
    begin(points);
    addPoints(points, coordinates);
    if (direction == OPEN) {
      drawing.endLine();
    } else {
      double area = drawing.endLoop();
      wrongDirections += (direction == HOLE ? area > 0 : area < 0) ? 1 : 0;
    }
  }

  @Override
  public void hatches(long id, long count, DoubleSupplier coordinates) {
    begin(2 * count);
    for (long hatch = 0; hatch < count; hatch++) {
      addPoints(2, coordinates);
      drawing.endLine();
    }
  }

  /** The layers, once all are read. An empty first one only tells where the second starts. */
  Stack finish(Consumer<String> warnings) {
    sheets.add(spool.keep(drawing, top));
    // Programs differ on whether the empty first layer counts.
    if (header.layers() >= 0
        && header.layers() != layerCommands
        && header.layers() != layerCommands - 1) {
      warnings.accept(
          in.file()
              + ": The header counts "
              + Numbers.count(header.layers(), "layer")
              + ", but there are "
              + Numbers.count(layerCommands)
              + (layerCommands < header.layers() ? ". The file may be cut off." : "."));
    }
    if (wrongDirections > 0) {
      warnings.accept(
          in.file()
              + ": The direction flag contradicts the winding of "
              + Numbers.count(wrongDirections, "contour")
              + ". The winding decides what is a hole.");
    }
    Sheet first = sheets.get(0);
    if (first.outline().isEmpty()) {
      return new Stack(first.top(), sheets.subList(1, sheets.size()), Transform.IDENTITY);
    }
    double thickness = sheets.size() > 1 ? sheets.get(1).top() - first.top() : first.top();
    if (thickness <= StackedSlices.SAME_HEIGHT) {
      throw StrutworkException.in(in.file(), "Its only layer has no thickness.");
    }
    return new Stack(first.top() - thickness, sheets, Transform.IDENTITY);
  }

  private void begin(long points) {
    if (layerCommands == 0) {
      throw in.fault("Geometry comes before the first layer.");
    }
    Limits.LAYER_POINTS.check(in.file(), points);
  }

  private void addPoints(long points, DoubleSupplier coordinates) {
    for (long point = 0; point < points; point++) {
      drawing.add(millimetres(coordinates.getAsDouble()), millimetres(coordinates.getAsDouble()));
    }
  }

  private double millimetres(double stored) {
    double value = stored * header.unit();
    if (!Float.isFinite((float) value)) {
      throw in.fault("A coordinate is " + (float) value + ". Export the slices again.");
    }
    return value;
  }
}
