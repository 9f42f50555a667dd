package org.strutwork.ui.editor.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.model.internal.meta.Values;

/** Sorts rows by a column: numbers by size, and ids so that "n9" comes before "n10". */
final class RowOrder {
  private record Key(String stem, double number, EObject row) {}

  private RowOrder() {}

  /** Reads the cells now, and gives the sorting itself as work for another thread. */
  static Supplier<List<EObject>> prepare(List<EObject> rows, Column column, boolean descending) {
    List<Object> values = rows.stream().map(column.value()).toList();
    Comparator<Key> order = Comparator.comparing(Key::stem).thenComparingDouble(Key::number);
    return () ->
        IntStream.range(0, rows.size())
            .mapToObj(i -> keyOf(values.get(i), rows.get(i)))
            .sorted(descending ? order.reversed() : order)
            .map(Key::row)
            .toList();
  }

  private static Key keyOf(Object value, EObject row) {
    double[] numbers = Values.numbers(value);
    if (numbers.length > 0) {
      return new Key("", numbers[0], row);
    }
    String text = value.toString();
    int digits = text.length();
    while (digits > 0 && text.charAt(digits - 1) >= '0' && text.charAt(digits - 1) <= '9') {
      digits--;
    }
    return new Key(
        text.substring(0, digits),
        digits == text.length() ? -1 : Double.parseDouble(text.substring(digits)),
        row);
  }
}
