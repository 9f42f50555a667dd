package org.strutwork.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.formats.internal.table.PointColumns;

/** Reads a table of points, with the same tolerance for how it was saved as all other tables. */
public final class PointTable {
  private PointTable() {}

  /** The x, y and z of each row. A table of just these three columns needs no header. */
  public static List<Vec3> read(Path file, Consumer<String> warnings) {
    return PointColumns.read(file, warnings);
  }
}
