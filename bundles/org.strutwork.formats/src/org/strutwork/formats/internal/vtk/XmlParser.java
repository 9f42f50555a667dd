package org.strutwork.formats.internal.vtk;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.input.InputFiles;
import org.strutwork.formats.internal.input.NumberType;
import org.strutwork.formats.internal.input.Xml;

/** Reads the pieces of a VTU or VTI file. */
final class XmlParser {
  /** An array whose bytes follow the XML. */
  private record Appended(String name, NumberType type, long offset, Consumer<double[]> taker) {}

  private static final byte[] APPENDED_TAG = "<AppendedData".getBytes(StandardCharsets.US_ASCII);

  private final Xml xml;
  private final BinaryArrays binary;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Appended> appended = new ArrayList<>();

  /** What can only be done once all arrays are there. */
  private final List<Runnable> lastSteps = new ArrayList<>();

  XmlParser(Xml xml) {
    this.xml = xml;
    xml.requireRoot("VTKFile", "A VTK XML file");
    if (!List.of("UnstructuredGrid", "ImageData").contains(xml.text("type"))) {
      throw xml.unexpected("type", xml.text("type"), "UnstructuredGrid or ImageData");
    }
    binary = new BinaryArrays(xml);
  }

  List<Piece> parse() throws IOException {
    for (String name : xml.children()) {
      if (name.equals("AppendedData")) {
        // Raw bytes are no XML, so the parser must go no further.
        readAppended(xml.text("encoding").equals("base64"));
        break;
      }
      dataSet(name.equals("ImageData") ? Optional.of(imagePlacement()) : Optional.empty());
    }
    if (!appended.isEmpty()) {
      throw StrutworkException.in(xml.file(), "The file lacks its <AppendedData>.");
    }
    lastSteps.forEach(Runnable::run);
    return pieces;
  }

  private Transform imagePlacement() {
    double[] origin = xml.has("Origin") ? xml.numbers("Origin", 3) : new double[3];
    double[] step = xml.has("Spacing") ? xml.numbers("Spacing", 3) : new double[] {1, 1, 1};
    double[] turn =
        xml.has("Direction")
            ? xml.numbers("Direction", 9)
            : new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1};
    IntFunction<Vec3> axis = i -> new Vec3(turn[i], turn[3 + i], turn[6 + i]).times(step[i]);
    return new Transform(
        axis.apply(0), axis.apply(1), axis.apply(2), new Vec3(origin[0], origin[1], origin[2]));
  }

  private void dataSet(Optional<Transform> image) {
    for (String name : xml.children()) {
      if (name.equals("Piece")) {
        Piece piece = new Piece(xml.file());
        pieces.add(piece);
        if (image.isPresent()) {
          double[] extent = xml.numbers("Extent", 6);
          piece.setDimensions(
              (long) (extent[1] - extent[0] + 1),
              (long) (extent[3] - extent[2] + 1),
              (long) (extent[5] - extent[4] + 1));
          piece.setImage(
              Transform.translation(new Vec3(extent[0], extent[2], extent[4])).then(image.get()));
        } else {
          Limits.SAMPLES.check(xml.file(), xml.count("NumberOfPoints"));
        }
        sections(piece);
      }
    }
  }

  private void sections(Piece piece) {
    Map<String, double[]> cells = new HashMap<>();
    for (String section : xml.children()) {
      for (String element : xml.children()) {
        if (!element.equals("DataArray") || List.of("String", "Bit").contains(xml.text("type"))) {
          continue;
        }
        String name = xml.text("Name");
        if (section.equals("Points")) {
          array("Points", piece::setPoints);
        } else if (section.equals("Cells") && List.of("connectivity", "offsets").contains(name)) {
          array(name, values -> cells.put(name, values));
        } else if (section.equals("PointData") || section.equals("CellData")) {
          List<String> components = components();
          boolean onCells = section.equals("CellData");
          array(name, values -> piece.add(new Piece.Data(name, components, onCells, values)));
        }
      }
    }
    double[] none = new double[0];
    lastSteps.add(
        () ->
            piece.addCells(
                cells.getOrDefault("connectivity", none), cells.getOrDefault("offsets", none)));
  }

  private List<String> components() {
    String attribute = "NumberOfComponents";
    long width = xml.has(attribute) ? xml.count(attribute) : 1;
    if (width < 1 || width > Piece.MOST_COMPONENTS) {
      throw xml.unexpected(attribute, xml.text(attribute), "from 1 to " + Piece.MOST_COMPONENTS);
    }
    return IntStream.range(0, (int) width).mapToObj(i -> xml.text("ComponentName" + i)).toList();
  }

  private void array(String name, Consumer<double[]> taker) {
    NumberType type =
        NumberType.named(xml.text("type"))
            .orElseThrow(() -> xml.unexpected("type", xml.text("type"), "a type such as Float32"));
    switch (xml.text("format")) {
      case "ascii" -> taker.accept(ascii());
      case "binary" -> taker.accept(decode(name, type, new Base64Input(xml.content())));
      case "appended" -> appended.add(new Appended(name, type, xml.count("offset"), taker));
      default -> throw xml.unexpected("format", xml.text("format"), "ascii, binary or appended");
    }
  }

  private double[] ascii() {
    DoubleList values = new DoubleList();
    long firstLine = xml.line();
    try (Input in = new Input(xml.file(), xml.content(), firstLine)) {
      while (in.anyWord()) {
        binary.count(1);
        values.add(LegacyNumbers.orNaN(in));
      }
    }
    return values.toArray();
  }

  private void readAppended(boolean base64) throws IOException {
    long start = appendedStart();
    for (Appended array : appended) {
      try (InputStream in = InputFiles.openText(xml.file())) {
        in.skipNBytes(Math.min(start + array.offset, InputFiles.checkedSize(xml.file())));
        array.taker.accept(decode(array.name, array.type, base64 ? new Base64Input(in) : in));
      }
    }
    appended.clear();
  }

  /** Where the first byte after the underscore in the tag is. */
  private long appendedStart() throws IOException {
    try (InputStream in = InputFiles.openText(xml.file())) {
      long position = 0;
      int matched = 0;
      for (int next = in.read(); next >= 0; next = in.read()) {
        position++;
        if (matched < APPENDED_TAG.length) {
          matched = next == APPENDED_TAG[matched] ? matched + 1 : next == '<' ? 1 : 0;
        } else if (next == '_') {
          break;
        }
      }
      return position;
    }
  }

  private double[] decode(String name, NumberType type, InputStream in) {
    try {
      return binary.read(in, type);
    } catch (IOException e) {
      throw StrutworkException.in(
          xml.file(),
          "array " + Encodings.quote(name),
          "Its data is cut off or damaged. Copy or export the file again.");
    }
  }
}
