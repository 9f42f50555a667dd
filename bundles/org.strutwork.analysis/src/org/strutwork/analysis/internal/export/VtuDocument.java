package org.strutwork.analysis.internal.export;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.function.IntBinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.Limits;

/** The XML of an unstructured grid with one piece, whose arrays are binary. */
final class VtuDocument {
  private final XMLStreamWriter xml;

  /** Writes what is within the piece. */
  @FunctionalInterface
  interface Content {
    void writeTo(VtuDocument document) throws XMLStreamException;
  }

  private VtuDocument(XMLStreamWriter xml) {
    this.xml = xml;
  }

  static void write(Path target, int points, int cells, Content content) {
    AtomicFile.write(
        target,
        out -> {
          try {
            XMLStreamWriter xml =
                XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            VtuDocument document = new VtuDocument(xml);
            xml.writeStartDocument("UTF-8", "1.0");
            document.open(
                "VTKFile",
                "type",
                "UnstructuredGrid",
                "version",
                "1.0",
                "byte_order",
                "LittleEndian",
                "header_type",
                "UInt32");
            document.open("UnstructuredGrid");
            document.open(
                "Piece",
                "NumberOfPoints",
                String.valueOf(points),
                "NumberOfCells",
                String.valueOf(cells));
            content.writeTo(document);
            xml.writeEndDocument();
            xml.writeCharacters("\n");
            xml.flush();
            xml.close();
          } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
          }
        });
  }

  /** With several load cases, an array's name ends in its case's. */
  static String name(String quantity, CaseFigures result, int cases) {
    return cases == 1 ? quantity : quantity + "_" + result.name().replaceAll("\\p{Cntrl}", " ");
  }

  /** Cells of one VTK type, with {@code each} points apiece. */
  void cells(int count, int type, int each, IntBinaryOperator pointOfCell)
      throws XMLStreamException {
    open("Cells");
    integers("connectivity", each * count, i -> pointOfCell.applyAsInt(i / each, i % each));
    integers("offsets", count, cell -> each * (cell + 1));
    byte[] types = new byte[count];
    Arrays.fill(types, (byte) type);
    array("types", "UInt8", 1, block(1, count).put(types));
    close();
  }

  void vectors(String name, int count, IntFunction<Vec3> value) throws XMLStreamException {
    ByteBuffer data = block(3 * Double.BYTES, count);
    IntStream.range(0, count)
        .mapToObj(value)
        .forEach(vector -> data.putDouble(vector.x()).putDouble(vector.y()).putDouble(vector.z()));
    array(name, "Float64", 3, data);
  }

  void scalars(String name, int count, IntToDoubleFunction value) throws XMLStreamException {
    ByteBuffer data = block(Double.BYTES, count);
    IntStream.range(0, count).mapToDouble(value).forEach(data::putDouble);
    array(name, "Float64", 1, data);
  }

  private void integers(String name, int count, IntUnaryOperator value) throws XMLStreamException {
    ByteBuffer data = block(Integer.BYTES, count);
    IntStream.range(0, count).map(value).forEach(data::putInt);
    array(name, "Int32", 1, data);
  }

  /** Room for an array, after the header that gives its size. */
  private static ByteBuffer block(long bytesEach, int count) {
    int bytes = Limits.BLOCK_BYTES.length(bytesEach * count);
    return ByteBuffer.allocate(Integer.BYTES + bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(bytes);
  }

  private void array(String name, String type, int components, ByteBuffer data)
      throws XMLStreamException {
    open(
        "DataArray",
        "type",
        type,
        "Name",
        name,
        "NumberOfComponents",
        String.valueOf(components),
        "format",
        "binary");
    xml.writeCharacters(Base64.getEncoder().encodeToString(data.array()));
    xml.writeEndElement();
  }

  void open(String element, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], attributes[i + 1]);
    }
  }

  void close() throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndElement();
  }
}
