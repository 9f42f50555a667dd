package org.strutwork.formats.internal.table;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.core.skeleton.SkeletonBuilder;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonReader;
import org.strutwork.formats.internal.input.Input;

/**
 * Reads the tables of the Programmable Lattice Generator: the number of nodes, the number of
 * struts, rows of x,y,z,diameter, and rows of n1,n2,diameter with nodes counted from 1.
 */
@Component(service = SkeletonReader.class)
public final class CountedTableReader implements SkeletonReader {
  @Override
  public Format format() {
    return new Format(
        "plg", "Node and edge table of the Programmable Lattice Generator", "lattice");
  }

  /** Whether a file starts with two counts, each on a line of its own. */
  static boolean fits(Path file) {
    try (Input in = Input.text(file)) {
      for (int line = 0; line < 2; line++) {
        if (!in.skipSpace() || !in.line() || !in.token().matches("\\d{1,18}[,\\s]*")) {
          return false;
        }
      }
      return true;
    }
  }

  @Override
  public BeamLattice read(Path file, Consumer<String> warnings) {
    if (!fits(file)) {
      throw StrutworkException.in(
          file,
          "This is no table that starts with its counts of nodes and struts. If it is a design,"
              + " open it, or export its struts first.");
    }
    try (Input in = Input.text(file)) {
      long nodes = next(in).count();
      long struts = next(in).count();
      Limits.VERTICES.check(file, nodes);
      Limits.STRUTS.check(file, struts);
      if (struts == 0) {
        throw in.fault("The table counts no struts.");
      }
      IndexedNodes points = new IndexedNodes(new DoubleList(), new DoubleList());
      SkeletonBuilder edges = new SkeletonBuilder(Skeleton.Sizing.RADII);
      for (long node = 0; node < nodes; node++) {
        points.coordinates().add(next(in).number(), next(in).number(), next(in).number());
        points.radii().add(next(in).number() / 2);
        edges.addNode(0, 0, 0);
      }
      for (long strut = 0; strut < struts; strut++) {
        int start = node(next(in), nodes);
        int end = node(next(in), nodes);
        double radius = next(in).number() / 2;
        if (radius <= 0) {
          throw in.unexpected("a diameter greater than 0");
        }
        edges.addStrut(start, end, radius, radius);
      }
      if (skipSeparators(in)) {
        throw next(in)
            .fault(
                "The table goes on after the "
                    + Numbers.count(struts, "strut")
                    + " that it counts.");
      }
      return BeamLattice.of(points.place(edges.build(), 0));
    }
  }

  private static int node(Input in, long nodes) {
    if (in.count() < 1 || in.count() > nodes) {
      throw in.unexpected("a node from 1 to " + nodes);
    }
    return (int) in.count() - 1;
  }

  private static Input next(Input in) {
    skipSeparators(in);
    in.wordUpTo(',', ',', ',');
    return in;
  }

  private static boolean skipSeparators(Input in) {
    boolean more = in.skipSpace();
    while (more && in.skip(',')) {
      more = in.skipSpace();
    }
    return more;
  }
}
