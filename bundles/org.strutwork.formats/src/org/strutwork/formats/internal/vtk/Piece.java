package org.strutwork.formats.internal.vtk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.scalar.ValueArray;

/** The points and cells of a VTK data set, or of one piece of it, and the arrays on them. */
final class Piece {
  /**
   * An array as the file has it.
   *
   * @param components a name, or a blank, for each number of a tuple
   */
  record Data(String name, List<String> components, boolean onCells, double[] values) {}

  static final int MOST_COMPONENTS = 1000;

  private static final String MASK = "vtkValidPointMask";

  private final Path file;
  private final List<Data> data = new ArrayList<>();
  private final IntList corners = new IntList();
  private final IntList cellEnds = new IntList();
  private double[] coordinates = new double[0];

  /** The points along each axis of a structured data set; none for any other. */
  private int[] dimensions = new int[0];

  private Optional<Transform> indexToPoint = Optional.empty();
  private final double[][] axes = new double[3][0];

  Piece(Path file) {
    this.file = file;
  }

  void setDimensions(long x, long y, long z) {
    Limits.SAMPLES.check(file, (double) x * y * z);
    if (x < 1 || y < 1 || z < 1) {
      throw StrutworkException.in(file, "The grid has no points.");
    }
    dimensions = new int[] {(int) x, (int) y, (int) z};
  }

  /** Makes the points an even grid. */
  void setImage(Transform placement) {
    indexToPoint = Optional.of(placement);
  }

  /** Gives a rectilinear grid's coordinates along an axis. */
  void setAxis(int axis, double[] values) {
    axes[axis] = values;
  }

  void setPoints(double[] xyz) {
    if (xyz.length % 3 != 0) {
      throw StrutworkException.in(file, "array \"Points\"", "Each point needs three coordinates.");
    }
    coordinates = xyz;
  }

  /** Adds cells, each of which ends at its offset in a list of point numbers. */
  void addCells(double[] connectivity, double[] offsets) {
    int next = 0;
    for (double end : offsets) {
      if (!(end >= next && end <= connectivity.length)) {
        throw StrutworkException.in(
            file, "cell " + cellEnds.size(), "Its offset lies outside the list of points.");
      }
      while (next < end) {
        double point = connectivity[next++];
        corners.add(Double.isNaN(point) ? -1 : (int) point);
      }
      cellEnds.add(corners.size());
    }
  }

  void add(Data array) {
    data.add(array);
  }

  /** The arrays of some pieces, joined by name. Those that only VTK has a use for are left out. */
  static List<ValueArray> arrays(List<Piece> pieces) {
    Map<String, List<ValueArray>> byName = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      Set<String> onPoints = new HashSet<>();
      piece.data.stream()
          .filter(array -> !array.onCells)
          .forEach(array -> onPoints.add(array.name));
      Optional<Data> mask =
          piece.data.stream().filter(array -> array.name.equals(MASK)).findFirst();
      for (Data array : piece.data) {
        piece.requireComplete(array);
        if (!array.name.matches("vtk[A-Z].*")) {
          String name =
              array.name + (array.onCells && onPoints.contains(array.name) ? " on cells" : "");
          byName.computeIfAbsent(name, key -> new ArrayList<>()).add(piece.place(array, mask));
        }
      }
    }
    List<ValueArray> joined = new ArrayList<>();
    byName.forEach((name, parts) -> joined.add(join(pieces.get(0).file, name, parts)));
    return joined;
  }

  private static ValueArray join(Path file, String name, List<ValueArray> parts) {
    ValueArray first = parts.get(0);
    if (parts.stream().anyMatch(part -> part.components().size() != first.components().size())) {
      throw StrutworkException.in(
          file, "Two different arrays are called " + Encodings.quote(name) + ".");
    }
    return new ValueArray(
        name,
        first.components(),
        () -> concatenated(parts, ValueArray::values),
        () -> concatenated(parts, ValueArray::points),
        first.place());
  }

  private static double[] concatenated(
      List<ValueArray> parts, Function<ValueArray, Supplier<double[]>> numbers) {
    return parts.size() == 1
        ? numbers.apply(parts.get(0)).get()
        : parts.stream()
            .flatMapToDouble(part -> Arrays.stream(numbers.apply(part).get()))
            .toArray();
  }

  private void requireComplete(Data array) {
    long tuples = array.onCells ? cellCount() : pointCount();
    if (array.values.length != tuples * array.components.size()) {
      throw StrutworkException.in(
          file,
          "array " + Encodings.quote(array.name),
          "It has "
              + Numbers.count(array.values.length, "value")
              + ", which does not fit "
              + Numbers.count(tuples, array.onCells ? "cell" : "point")
              + ".");
    }
  }

  /** A resampled grid marks the points that lie outside the model, whose values mean nothing. */
  private ValueArray place(Data array, Optional<Data> mask) {
    Optional<double[]> valid =
        mask.filter(marks -> marks.onCells == array.onCells).map(Data::values);
    return new ValueArray(
        array.name,
        array.components,
        () -> masked(array.values, array.components.size(), valid),
        () -> masked(array.onCells ? cellCentres() : points(), 3, valid),
        array.onCells ? "cell" : "point");
  }

  private static double[] masked(double[] values, int width, Optional<double[]> valid) {
    if (valid.isEmpty()) {
      return values;
    }
    double[] marks = valid.get();
    return IntStream.range(0, values.length)
        .filter(i -> marks[i / width] != 0)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  private int pointCount() {
    return dimensions.length > 0
        ? dimensions[0] * dimensions[1] * dimensions[2]
        : coordinates.length / 3;
  }

  private int cellCount() {
    return dimensions.length > 0 ? cells(0) * cells(1) * cells(2) : cellEnds.size();
  }

  private int cells(int axis) {
    return Math.max(1, dimensions[axis] - 1);
  }

  private double[] points() {
    if (dimensions.length == 0 || coordinates.length == 3 * pointCount()) {
      return coordinates;
    }
    if (indexToPoint.isEmpty()
        && IntStream.range(0, 3).anyMatch(axis -> axes[axis].length != dimensions[axis])) {
      throw StrutworkException.in(file, "The grid's coordinates do not fit its dimensions.");
    }
    double[] xyz = new double[3 * pointCount()];
    for (int point = 0; point < xyz.length / 3; point++) {
      int i = point % dimensions[0];
      int j = point / dimensions[0] % dimensions[1];
      int k = point / dimensions[0] / dimensions[1];
      Vec3 place =
          indexToPoint.isPresent()
              ? indexToPoint.get().apply(new Vec3(i, j, k))
              : new Vec3(axes[0][i], axes[1][j], axes[2][k]);
      xyz[3 * point] = place.x();
      xyz[3 * point + 1] = place.y();
      xyz[3 * point + 2] = place.z();
    }
    return xyz;
  }

  /** The mean of each cell's points. */
  private double[] cellCentres() {
    double[] xyz = points();
    double[] centres = new double[3 * cellCount()];
    IntList cell = new IntList();
    for (int index = 0; index < centres.length / 3; index++) {
      listPoints(index, cell);
      for (int i = 0; i < cell.size(); i++) {
        for (int axis = 0; axis < 3; axis++) {
          centres[3 * index + axis] += xyz[3 * cell.get(i) + axis] / cell.size();
        }
      }
    }
    return centres;
  }

  private void listPoints(int cell, IntList points) {
    points.clear();
    if (dimensions.length > 0) {
      for (int corner = 0; corner < 8; corner++) {
        int i = Math.min(cell % cells(0) + (corner & 1), dimensions[0] - 1);
        int j = Math.min(cell / cells(0) % cells(1) + (corner >> 1 & 1), dimensions[1] - 1);
        int k = Math.min(cell / cells(0) / cells(1) + (corner >> 2), dimensions[2] - 1);
        points.add(i + dimensions[0] * (j + dimensions[1] * k));
      }
      return;
    }
    for (int i = cell == 0 ? 0 : cellEnds.get(cell - 1); i < cellEnds.get(cell); i++) {
      if (corners.get(i) < 0 || corners.get(i) >= pointCount()) {
        throw StrutworkException.in(
            file,
            "cell " + cell,
            "There is no point "
                + corners.get(i)
                + ": there are "
                + Numbers.count(pointCount())
                + ", counted from 0.");
      }
      points.add(corners.get(i));
    }
    if (points.size() == 0) {
      throw StrutworkException.in(file, "cell " + cell, "The cell has no points.");
    }
  }
}
