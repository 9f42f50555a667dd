package org.strutwork.formats.internal.table;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonReader;
import org.strutwork.formats.internal.input.Input;

/** Reads a table with a strut in each row, or a table of nodes with a table of edges. */
@Component(service = SkeletonReader.class)
public final class TableSkeletonReader implements SkeletonReader {
  private static final String[] ENDS = {
    "x1 y1 z1 x2 y2 z2",
    "x0 y0 z0 x1 y1 z1",
    "startx starty startz endx endy endz",
    "xstart ystart zstart xend yend zend"
  };

  @Override
  public Format format() {
    return new Format("csv", "Strut table, or node and edge tables", "csv", "tsv", "txt");
  }

  @Override
  public BeamLattice read(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      Table table = new Table(in);
      if (!table.findHeader(TableSkeletonReader::isKnown, List.of())) {
        if (CountedTableReader.fits(file)) {
          return new CountedTableReader().read(file, warnings);
        }
        throw StrutworkException.in(
            file,
            "No line names the columns x1,y1,z1,x2,y2,z2 of a strut table, or x,y,z of nodes and"
                + " n1,n2 of edges. Add a header.");
      }
      Skeleton skeleton =
          isStruts(table.header()) ? struts(table, warnings) : NodesAndEdges.read(table, warnings);
      if (skeleton.strutCount() == 0) {
        throw StrutworkException.in(file, "The table has a header, but no struts.");
      }
      table.report(warnings);
      return BeamLattice.of(skeleton);
    }
  }

  @Override
  public List<Path> companions(Path file) {
    return NodesAndEdges.otherHalf(file).stream().toList();
  }

  private static boolean isKnown(Header header) {
    return isStruts(header) || NodesAndEdges.isNodes(header) || NodesAndEdges.isEdges(header);
  }

  private static boolean isStruts(Header header) {
    return header.columns(ENDS).length > 0;
  }

  private static Skeleton struts(Table table, Consumer<String> warnings) {
    int[] ends = table.useLengths(table.header().columns(ENDS));
    SizeColumns sizes = SizeColumns.of(table, warnings);
    SkeletonBuilder builder = new SkeletonBuilder(sizes.sizing());
    table.skipSummaries();
    while (table.next()) {
      addRow(table, ends, sizes, builder);
    }
    return builder.build();
  }

  /** A method of its own is compiled after 200 rows, and a loop only after 60,000. */
  private static void addRow(Table table, int[] ends, SizeColumns sizes, SkeletonBuilder builder) {
    int start = builder.nodeAt(table.number(ends[0]), table.number(ends[1]), table.number(ends[2]));
    int end = builder.nodeAt(table.number(ends[3]), table.number(ends[4]), table.number(ends[5]));
    sizes.addStrut(table, builder, start, end);
  }
}
