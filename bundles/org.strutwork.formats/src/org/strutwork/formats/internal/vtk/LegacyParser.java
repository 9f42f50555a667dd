package org.strutwork.formats.internal.vtk;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Decimals;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.input.NumberType;

/** Reads a legacy VTK file section by section. */
final class LegacyParser {
  private final Input in;
  private final LegacyNumbers numbers;
  private final Piece piece;
  private final boolean listsOffsets;
  private Vec3 origin = Vec3.ZERO;
  private Vec3 spacing = new Vec3(1, 1, 1);
  private boolean image;
  private boolean onCells;

  /** How many points or cells arrays are on; -1 before the first are announced. */
  private long tuples = -1;

  private long fieldArraysLeft;

  /** Those of the latest array, which its metadata may yet name. */
  private List<String> components = new ArrayList<>();

  LegacyParser(Input in) {
    this.in = in;
    piece = new Piece(in.file());
    in.skipSpace();
    in.line();
    String signature = in.token().toLowerCase(Locale.ROOT);
    if (!signature.startsWith("# vtk")) {
      throw in.unexpected("\"# vtk DataFile Version\", the start of a VTK file");
    }
    listsOffsets = Decimals.parse(signature.replaceFirst("^.*version", "")) >= 5;
    in.line();
    if (!in.needWord().is("ascii") && !in.is("binary")) {
      throw in.unexpected("ASCII or BINARY");
    }
    numbers = new LegacyNumbers(in, in.is("binary"));
  }

  Piece parse() {
    while (in.anyWord()) {
      if (in.is("metadata")) {
        metadata();
      } else if (fieldArraysLeft > 0) {
        fieldArray();
      } else {
        components = new ArrayList<>();
        section(in.token().toLowerCase(Locale.ROOT));
      }
    }
    if (fieldArraysLeft > 0) {
      throw in.cutOff();
    }
    if (image) {
      piece.setImage(
          new Transform(
              new Vec3(spacing.x(), 0, 0),
              new Vec3(0, spacing.y(), 0),
              new Vec3(0, 0, spacing.z()),
              origin));
    }
    return piece;
  }

  private void section(String keyword) {
    switch (keyword) {
      case "dataset" -> image = in.needWord().is("structured_points");
      case "dimensions" -> piece.setDimensions(count(), count(), count());
      case "origin" -> origin = vector();
      case "spacing", "aspect_ratio" -> spacing = vector();
      case "x_coordinates", "y_coordinates", "z_coordinates" ->
          piece.setAxis(keyword.charAt(0) - 'x', numbers.typedBlock(count()));
      case "points" -> piece.setPoints(numbers.typedBlock(3.0 * samples()));
      case "cells", "vertices", "lines", "polygons", "triangle_strips" -> cells();
      case "cell_types" -> numbers.block(NumberType.INT32, samples());
      case "point_data", "cell_data" -> {
        onCells = keyword.equals("cell_data");
        tuples = samples();
      }
      case "field" -> {
        in.needWord();
        fieldArraysLeft = count();
      }
      default -> attribute(keyword);
    }
  }

  private void attribute(String keyword) {
    if (tuples < 0) {
      throw in.unexpected("a keyword of VTK, such as POINTS or POINT_DATA");
    }
    NumberType colour = NumberType.UINT8;
    switch (keyword) {
      case "scalars" -> scalars();
      case "vectors", "normals" -> add(name(), 3, numbers.typedBlock(3.0 * tuples));
      case "tensors" -> add(name(), 9, numbers.typedBlock(9.0 * tuples));
      case "tensors6" -> add(name(), 6, numbers.typedBlock(6.0 * tuples));
      case "global_ids", "pedigree_ids", "edge_flags" -> {
        name();
        numbers.typedBlock(tuples);
      }
      case "texture_coordinates" -> numbers.typedBlock(countAfterName() * tuples);
      case "color_scalars" -> numbers.block(colour, countAfterName() * tuples);
      case "lookup_table" -> numbers.block(colour, countAfterName() * 4);
      default -> throw in.unexpected("a keyword of VTK, such as SCALARS or FIELD");
    }
  }

  private void scalars() {
    String name = name();
    in.needWord();
    NumberType type = numbers.type();
    int width = in.word() ? width() : 1;
    in.line();
    if (!numbers.isBinary()) {
      in.skipSpace();
    }
    if ((in.peek() | ' ') == 'l' && (in.peekSecond() | ' ') == 'o') {
      in.line();
    }
    add(name, width, numbers.read(type, (double) width * tuples));
  }

  private void fieldArray() {
    fieldArraysLeft--;
    components = new ArrayList<>();
    if (in.is("null_array")) {
      return;
    }
    String name = Encodings.unescape(in.token());
    in.needWord();
    int width = width();
    double size = (double) width * count();
    if (in.needWord().is("string") || in.is("utf8_string")) {
      numbers.skipTexts(size);
    } else {
      double[] values = numbers.block(numbers.type(), size);
      if (tuples >= 0) {
        add(name, width, values);
      }
    }
  }

  private void add(String name, int width, double[] values) {
    components = new ArrayList<>(Collections.nCopies(width, ""));
    piece.add(new Piece.Data(name, components, onCells, values));
  }

  /** Reads up to an empty line. */
  private void metadata() {
    in.line();
    while (in.line() && !in.token().isBlank()) {
      if (in.token().strip().equalsIgnoreCase("component_names")) {
        for (int i = 0; i < components.size() && in.line(); i++) {
          components.set(i, Encodings.unescape(in.token().strip()));
        }
      }
    }
  }

  private void cells() {
    long count = samples();
    long size = count();
    if (listsOffsets && count > 0) {
      double[] offsets = labelledBlock("offsets", count);
      piece.addCells(
          labelledBlock("connectivity", size), Arrays.copyOfRange(offsets, 1, offsets.length));
      return;
    }
    double[] lists = numbers.block(NumberType.INT32, size);
    DoubleList points = new DoubleList();
    DoubleList ends = new DoubleList();
    for (int at = 0; ends.size() < count; ends.add(points.size())) {
      if (at == lists.length || !(lists[at] >= 0 && lists[at] < lists.length - at)) {
        throw StrutworkException.in(
            in.file(), "cell " + ends.size(), "The cell runs past the end of the list of cells.");
      }
      for (int left = (int) lists[at++]; left > 0; left--) {
        points.add(lists[at++]);
      }
    }
    piece.addCells(points.toArray(), ends.toArray());
  }

  private double[] labelledBlock(String label, long count) {
    while (in.needWord().is("metadata")) {
      metadata();
    }
    if (!in.is(label)) {
      throw in.unexpected(label.toUpperCase(Locale.ROOT));
    }
    return numbers.typedBlock(count);
  }

  private int width() {
    if (in.count() < 1 || in.count() > Piece.MOST_COMPONENTS) {
      throw in.unexpected("from 1 to " + Piece.MOST_COMPONENTS + " components");
    }
    return (int) in.count();
  }

  private String name() {
    return Encodings.unescape(in.needWord().token());
  }

  private double countAfterName() {
    in.needWord();
    return count();
  }

  private long count() {
    return in.needWord().count();
  }

  private long samples() {
    long count = count();
    Limits.SAMPLES.check(in.file(), count);
    return count;
  }

  private Vec3 vector() {
    return new Vec3(in.needWord().number(), in.needWord().number(), in.needWord().number());
  }
}
