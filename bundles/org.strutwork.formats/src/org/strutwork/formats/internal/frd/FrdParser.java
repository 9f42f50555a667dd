package org.strutwork.formats.internal.frd;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.formats.internal.frd.NodeRecords.Encoding;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.scalar.ValueArray;

/** Goes through the blocks of an .frd file. Their headers have fixed columns. */
final class FrdParser {
  /** The number of nodes of each type of element, from type 1. */
  private static final int[] ELEMENT_NODES = {8, 6, 4, 20, 15, 10, 3, 6, 4, 8, 2, 3};

  private static final int FREQUENCY = 2;
  private static final int BUCKLING = 4;

  private final Input in;
  private final ResultBlocks blocks;
  private String line = "";
  private int step = 1;

  FrdParser(Input in) {
    this.in = in;
    blocks = new ResultBlocks(in.file());
  }

  List<ValueArray> parse(Consumer<String> warnings) {
    boolean hasNodes = false;
    boolean ended = false;
    while (!ended && in.line()) {
      line = in.token();
      if (line.startsWith("    2C")) {
        blocks.addNodes(new NodeRecords(in, encoding(), whole(24, 36), 3));
        hasNodes = true;
      } else if (line.startsWith("    3C")) {
        skipElements();
      } else if (line.startsWith("    1PSTEP")) {
        step = text(48, 60).isEmpty() ? step : (int) whole(48, 60);
      } else if (line.startsWith("  100C")) {
        readResults();
      } else if (hasNodes && line.startsWith(" -")) {
        throw in.unexpected("the header of a block");
      }
      ended = line.strip().equals("9999");
    }
    if (!hasNodes) {
      throw StrutworkException.in(
          in.file(), "The file has no block of nodes, so it is not a result file of CalculiX.");
    }
    List<ValueArray> arrays = blocks.arrays();
    if (arrays.isEmpty()) {
      throw StrutworkException.in(
          in.file(),
          "The file has a mesh, but no results. Put *EL FILE with S into the step, and check that"
              + " the run succeeds.");
    }
    if (!ended) {
      warnings.accept(
          in.file()
              + ": The file has no end mark, so the run may have stopped early. Its last results"
              + " are used.");
    }
    return arrays;
  }

  private void skipElements() {
    if (encoding().isText()) {
      for (int key = NodeRecords.nextKey(in); key != 3; key = NodeRecords.nextKey(in)) {
        if (key != 1 && key != 2) {
          throw in.unexpected("an element's record, or -3 for the end of the block");
        }
      }
      return;
    }
    for (long left = whole(24, 36); left > 0; left--) {
      // Its number, type, group and material.
      ByteBuffer head = in.take(4 * Integer.BYTES);
      int type = head.getInt(head.position() + Integer.BYTES);
      if (type < 1 || type > ELEMENT_NODES.length) {
        throw in.fault("There is no element type " + type + ".");
      }
      in.take(ELEMENT_NODES[type - 1] * Integer.BYTES);
    }
  }

  private void readResults() {
    long count = whole(24, 36);
    long analysis = whole(56, 58);
    // A buckling step begins with its static state, which has the factor 0.
    boolean mode =
        analysis == FREQUENCY || analysis == BUCKLING && !text(12, 24).matches("[0.E+]*");
    Encoding encoding = encoding();
    need(4, "the name of a result");
    String name = text(5, 13);
    List<String> components = new ArrayList<>();
    for (long left = whole(13, 18); left > 0; left--) {
      need(5, "the name of a component");
      // One that is marked with 1, such as ALL, is for the viewer to compute.
      if (!text(33, 38).equals("1")) {
        components.add(text(5, 13));
      }
    }
    if (components.isEmpty()) {
      throw in.fault("The result has no components.");
    }
    blocks.add(
        name, step, mode, components, new NodeRecords(in, encoding, count, components.size()));
  }

  private void need(int key, String what) {
    if (NodeRecords.nextKey(in) != key) {
      throw in.unexpected(what);
    }
    line = in.token();
  }

  private Encoding encoding() {
    long number = whole(73, 75);
    if (number >= Encoding.values().length) {
      throw in.fault("There is no block format " + number + ".");
    }
    return Encoding.values()[(int) number];
  }

  private String text(int from, int to) {
    return line.substring(Math.min(from, line.length()), Math.min(to, line.length())).strip();
  }

  /** Blank columns are 0, as they are to Fortran. */
  private long whole(int from, int to) {
    String text = text(from, to);
    if (!text.matches("\\d{0,9}")) {
      throw in.unexpected("a whole number in columns " + (from + 1) + " to " + to);
    }
    return text.isEmpty() ? 0 : Long.parseLong(text);
  }
}
