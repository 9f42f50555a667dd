package org.strutwork.formats.internal.obj;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.internal.input.Decimals;
import org.strutwork.formats.internal.input.Faces;
import org.strutwork.formats.internal.input.Input;

/**
 * The geometry of an OBJ file.
 *
 * @param lineEnds two vertex numbers for each straight piece of its lines
 */
record ObjFile(double[] coordinates, Faces faces, int[] lineEnds) {
  static ObjFile read(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      return new Parser(in).parse(warnings);
    }
  }

  private static final class Parser {
    private final Input in;
    private final DoubleList coordinates = new DoubleList();
    private final IntList lineEnds = new IntList();
    private final Faces faces;
    private long highestIndex;
    private String placeOfHighest = "";

    Parser(Input in) {
      this.in = in;
      faces = new Faces(in.file());
    }

    ObjFile parse(Consumer<String> warnings) {
      long freeForms = 0;
      while (in.anyWord()) {
        if (in.is("v")) {
          coordinates.add(coordinate(), coordinate(), coordinate());
          Limits.VERTICES.check(in.file(), coordinates.size() / 3);
        } else if (in.is("f")) {
          face();
        } else if (in.is("l")) {
          line();
        } else if (in.is("curv") || in.is("surf")) {
          freeForms++;
        }
        in.line();
      }
      if (highestIndex > coordinates.size() / 3) {
        throw StrutworkException.in(
            in.file(),
            placeOfHighest,
            "There is no vertex "
                + highestIndex
                + ": the file has "
                + Numbers.count(coordinates.size() / 3)
                + ".");
      }
      if (freeForms > 0) {
        warnings.accept(
            in.file()
                + ": Left out "
                + Numbers.count(freeForms, "free-form element")
                + ". Export curves and surfaces as polygons.");
      }
      return new ObjFile(coordinates.toArray(), faces, lineEnds.toArray());
    }

    private double coordinate() {
      argument();
      return in.number();
    }

    private void face() {
      int corners = 0;
      for (; argument(); corners++) {
        faces.addCorner(vertex());
      }
      if (corners < 3) {
        throw in.unexpected("a face of at least three vertices");
      }
      faces.endFace();
    }

    private void line() {
      int previous = -1;
      int pieces = -1;
      for (; argument(); pieces++) {
        int vertex = vertex();
        if (previous >= 0) {
          lineEnds.add(previous);
          lineEnds.add(vertex);
          Limits.STRUTS.check(in.file(), lineEnds.size() / 2);
        }
        previous = vertex;
      }
      if (pieces < 1) {
        throw in.unexpected("a line of at least two vertices");
      }
    }

    /** Reads the statement's next word. A backslash continues it on the next line. */
    private boolean argument() {
      while (in.word() && in.is("\\")) {
        in.line();
      }
      return in.end() > in.start() && in.bytes()[in.start()] != '#';
    }

    private int vertex() {
      int end = in.start();
      while (end < in.end() && in.bytes()[end] != '/') {
        end++;
      }
      long index = Decimals.parseWhole(in.bytes(), in.start(), end);
      int known = coordinates.size() / 3;
      if (index == 0 || index == Long.MIN_VALUE) {
        throw in.unexpected("a vertex number, counted from 1");
      }
      if (index < -known) {
        throw in.fault(
            "There is no vertex "
                + index
                + ": only "
                + Numbers.count(known)
                + " come before this line.");
      }
      if (index > known && index > highestIndex) {
        highestIndex = index;
        placeOfHighest = in.place();
      }
      return (int) (index < 0 ? known + index : Math.min(index - 1, Integer.MAX_VALUE));
    }
  }
}
