package org.strutwork.formats.internal.stl;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.Input;

/** Reads ASCII STL by its words, however they are spread over lines. */
final class AsciiStl {
  private final Input in;
  private final DoubleList coordinates = new DoubleList();
  private boolean inSolid;
  private boolean anySolid;

  /** The first text that is no STL, and where it is. */
  private String stray = "";

  private String strayPlace = "";

  private AsciiStl(Input in) {
    this.in = in;
  }

  /** Nine coordinates for each triangle of all the file's solids. */
  static double[] read(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      AsciiStl stl = new AsciiStl(in);
      while (in.anyWord()) {
        stl.statement();
      }
      stl.reportStray(warnings);
      if (stl.inSolid && stl.coordinates.size() > 0) {
        warnings.accept(
            file
                + ", "
                + in.place()
                + ": The file ends without \"endsolid\", so it may be cut off.");
      }
      return stl.coordinates.toArray();
    }
  }

  private void statement() {
    if (in.is("facet")) {
      facet();
    } else if (in.is("solid")) {
      inSolid = true;
      anySolid = true;
      name();
    } else if (in.is("endsolid") || in.is("end") && in.word() && in.is("solid")) {
      inSolid = false;
      name();
    } else if (in.start() < in.end() && in.bytes()[in.start()] == '#' || in.is("color")) {
      in.line();
    } else if (in.is("vertex") || in.is("outer") || in.is("endloop")) {
      // To pass over these would lose a triangle.
      throw in.unexpected("\"facet\" or \"endsolid\"");
    } else {
      noteStray();
      name();
    }
  }

  private void noteStray() {
    if (stray.isEmpty()) {
      stray = Encodings.quote(in.token());
      strayPlace = in.place();
    }
  }

  private void reportStray(Consumer<String> warnings) {
    if (stray.isEmpty()) {
      return;
    }
    if (!anySolid && coordinates.size() == 0) {
      throw StrutworkException.in(
          in.file(),
          strayPlace,
          "Expected \"solid\", the first word of an ASCII STL, but found " + stray + ".");
    }
    warnings.accept(
        in.file() + ", " + strayPlace + ": Passed over text that is no STL, first " + stray + ".");
  }

  /** A name is the rest of its line, unless the whole file is that line. */
  private void name() {
    boolean afterFacet = false;
    while (in.word()) {
      if (afterFacet && in.is("normal")) {
        facet();
        return;
      }
      afterFacet = in.is("facet");
    }
  }

  private void facet() {
    // "normal", three numbers of any quality, and "outer loop".
    for (int skipped = 0; !in.needWord().is("vertex"); skipped++) {
      if (skipped > 5) {
        throw in.unexpected("\"vertex\"");
      }
    }
    for (int corner = 0; corner < 3; corner++) {
      if (!in.is("vertex")) {
        throw in.unexpected("the facet's next \"vertex\"");
      }
      coordinates.add(in.needWord().number(), in.needWord().number(), in.needWord().number());
      in.needWord();
    }
    if (!isEndOf("loop", "endloop")) {
      throw in.unexpected("\"endloop\" after three vertices");
    }
    long line = in.lineNumber();
    for (in.needWord(); !isEndOf("facet", "endfacet"); in.needWord()) {
      if (in.lineNumber() != line || in.is("vertex")) {
        throw in.unexpected("\"endfacet\"");
      }
      noteStray();
    }
    Limits.TRIANGLES.check(in.file(), coordinates.size() / 9);
  }

  private boolean isEndOf(String block, String asOneWord) {
    return in.is(asOneWord) || in.is("end") && in.needWord().is(block);
  }
}
