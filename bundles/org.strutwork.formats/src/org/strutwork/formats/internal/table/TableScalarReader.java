package org.strutwork.formats.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.Format;
import org.strutwork.formats.ScalarFile;
import org.strutwork.formats.ScalarReader;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.scalar.ValueArray;
import org.strutwork.formats.internal.scalar.ValueArrays;

/** Reads a table with a point and its values in each row. */
@Component(service = ScalarReader.class)
public final class TableScalarReader implements ScalarReader {
  private static final Set<String> IDS =
      Set.of("id", "node", "nodeid", "nodenumber", "nodelabel", "pointid", "index", "label");

  /** How the names of a tensor's columns end, in the order xx, yy, zz, xy, yz, xz. */
  private static final List<String> TENSORS =
      List.of(
          "xx yy zz xy yz xz",
          "xx yy zz xy yz zx",
          "11 22 33 12 23 13",
          "0 1 2 3 4 5",
          "x y z xy yz xz");

  /** How far a sum as it is shown may be from that of the cells as they are shown. */
  private static final double ROUNDING = 2e-3;

  @Override
  public Format format() {
    return new Format("csv", "Point table", "csv", "tsv", "txt");
  }

  @Override
  public ScalarFile read(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      Table table = new Table(in);
      int[] point = PointColumns.find(table, List.of("x", "y", "z", "value"));
      Map<Integer, Column> columns = valueColumns(table.header(), point);
      DoubleList coordinates = new DoubleList();
      for (long rows = 1; table.next(); rows++) {
        Limits.SAMPLES.check(file, rows);
        Limits.VALUES.check(file, rows * columns.size());
        coordinates.add(table.number(point[0]), table.number(point[1]), table.number(point[2]));
        columns.forEach((number, column) -> column.add(table, number));
      }
      if (coordinates.size() == 0) {
        throw StrutworkException.in(file, "The table has a header, but no points.");
      }
      table.report(warnings);
      if (columns.values().stream().anyMatch(column -> column.hasNumbers)) {
        columns.values().removeIf(column -> !column.hasNumbers);
      }
      double[] all = coordinates.toArray();
      boolean summed = endsWithSums(all);
      if (summed) {
        warnings.accept(file + ": The last row holds the sums of the others, and is left out.");
      }
      double[] points = summed ? Arrays.copyOf(all, all.length - 3) : all;
      columns.values().forEach(column -> column.rows = points.length / 3);
      return new ValueArrays(file, arrays(table.header(), columns, points), warnings);
    }
  }

  /** Whether the last point is a row of totals with no label: far out, and the sum of the rest. */
  private static boolean endsWithSums(double[] points) {
    int last = points.length - 3;
    boolean outside = false;
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      double largest = 0;
      for (int i = axis; i < last; i += 3) {
        sum += points[i];
        largest = Math.max(largest, Math.abs(points[i]));
      }
      if (Math.abs(points[last + axis] - sum) > ROUNDING * Math.max(largest, Math.abs(sum))) {
        return false;
      }
      outside |= Math.abs(sum) > 2 * largest;
    }
    return outside;
  }

  private static Map<Integer, Column> valueColumns(Header header, int[] point) {
    Map<Integer, Column> columns = new TreeMap<>();
    for (int column = 0; column < header.size(); column++) {
      if (!header.title(column).isEmpty() && !IDS.contains(header.key(column))) {
        columns.put(column, new Column());
      }
    }
    Arrays.stream(point).forEach(columns::remove);
    return columns;
  }

  /** Each column is an array, and the six of a tensor are one more together. */
  private static List<ValueArray> arrays(
      Header header, Map<Integer, Column> columns, double[] points) {
    List<ValueArray> arrays = new ArrayList<>();
    columns.forEach(
        (number, column) -> {
          arrays.add(
              new ValueArray(
                  header.title(number), List.of(""), column::values, () -> points, "row"));
          for (String endings : TENSORS) {
            tensor(header, header.key(number), endings, columns, points).ifPresent(arrays::add);
          }
        });
    return arrays;
  }

  /** The tensor whose first column has a key, if the other five are there. */
  private static Optional<ValueArray> tensor(
      Header header, String key, String endings, Map<Integer, Column> columns, double[] points) {
    String first = endings.substring(0, endings.indexOf(' '));
    if (!key.endsWith(first)) {
      return Optional.empty();
    }
    String stem = key.substring(0, key.length() - first.length());
    List<Column> six = new ArrayList<>();
    for (int number : header.columns(stem + endings.replace(" ", " " + stem))) {
      Optional.ofNullable(columns.get(number)).ifPresent(six::add);
    }
    // Nine numbered columns are a tensor in another order.
    if (six.size() < 6
        || header.column(stem + "8") != Header.ABSENT
            && header.column(stem + "9") == Header.ABSENT) {
      return Optional.empty();
    }
    return Optional.of(
        new ValueArray(
            stem.isEmpty() ? "stress" : stem,
            Collections.nCopies(six.size(), ""),
            () -> interleaved(six),
            () -> points,
            "row"));
  }

  private static double[] interleaved(List<Column> columns) {
    List<double[]> each = columns.stream().map(Column::values).toList();
    double[] all = new double[each.size() * each.get(0).length];
    Arrays.setAll(all, i -> each.get(i % each.size())[i / each.size()]);
    return all;
  }

  /** A faulty cell only matters if its column is chosen. */
  private static final class Column {
    private final DoubleList values = new DoubleList();
    private Optional<StrutworkException> fault = Optional.empty();
    private boolean hasNumbers;
    private int rows;

    void add(Table table, int column) {
      boolean isNumber = table.isNumber(column);
      hasNumbers |= isNumber;
      if (fault.isEmpty()) {
        try {
          int used = values.size() == 0 ? table.use(column)[0] : column;
          values.add(!isNumber && table.isGap(used) ? Double.NaN : table.number(used));
        } catch (StrutworkException e) {
          fault = Optional.of(e);
        }
      }
    }

    double[] values() {
      if (fault.isPresent()) {
        throw fault.get();
      }
      return Arrays.copyOf(values.toArray(), rows);
    }
  }
}
