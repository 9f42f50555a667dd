package org.strutwork.analysis.internal.export;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.Limits;

/** Results for ParaView: a line cell for each strut, and a set of arrays for each load case. */
public final class VtuFile {
  private static final int LINE_CELL = 3;

  private final XMLStreamWriter xml;
  private final BeamFrame frame;
  private final List<CaseResult> cases;

  private VtuFile(XMLStreamWriter xml, List<CaseResult> cases) {
    this.xml = xml;
    this.cases = cases;
    frame = cases.get(0).state().frame();
  }

  /** Writes load cases of one frame. With several, an array's name ends in its case's. */
  public static void write(List<CaseResult> cases, Path target) {
    AtomicFile.write(
        target,
        out -> {
          try {
            XMLStreamWriter xml =
                XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            new VtuFile(xml, cases).document();
            xml.close();
          } catch (XMLStreamException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
          }
        });
  }

  private void document() throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(
        "VTKFile",
        "type",
        "UnstructuredGrid",
        "version",
        "1.0",
        "byte_order",
        "LittleEndian",
        "header_type",
        "UInt32");
    open("UnstructuredGrid");
    open(
        "Piece",
        "NumberOfPoints",
        String.valueOf(frame.nodeCount()),
        "NumberOfCells",
        String.valueOf(frame.strutCount()));
    open("Points");
    vectors("Points", frame::node);
    close();
    open("Cells");
    integers(
        "connectivity",
        2 * frame.strutCount(),
        i -> i % 2 == 0 ? frame.start(i / 2) : frame.end(i / 2));
    integers("offsets", frame.strutCount(), strut -> 2 * strut + 2);
    byte[] types = new byte[frame.strutCount()];
    Arrays.fill(types, (byte) LINE_CELL);
    array("types", "UInt8", 1, block(1, types.length).put(types));
    close();
    open("PointData", "Vectors", name("displacement", cases.get(0)));
    for (CaseResult result : cases) {
      vectors(name("displacement", result), result.state()::displacement);
      vectors(name("rotation", result), result.state()::rotation);
    }
    close();
    open("CellData", "Scalars", name("von_mises", cases.get(0)));
    for (CaseResult result : cases) {
      perStrut(name("von_mises", result), result::stress);
      perStrut(name("axial_force", result), result::axialForce);
      perStrut(name("buckling_use", result), result::bucklingUse);
    }
    perStrut("radius", frame::meanRadius);
    close();
    xml.writeEndDocument();
    xml.writeCharacters("\n");
    xml.flush();
  }

  private String name(String quantity, CaseResult result) {
    return cases.size() == 1
        ? quantity
        : quantity + "_" + result.name().replaceAll("\\p{Cntrl}", " ");
  }

  private void vectors(String name, IntFunction<Vec3> atNode) throws XMLStreamException {
    ByteBuffer data = block(3 * Double.BYTES, frame.nodeCount());
    IntStream.range(0, frame.nodeCount())
        .mapToObj(atNode)
        .forEach(vector -> data.putDouble(vector.x()).putDouble(vector.y()).putDouble(vector.z()));
    array(name, "Float64", 3, data);
  }

  private void perStrut(String name, IntToDoubleFunction value) throws XMLStreamException {
    ByteBuffer data = block(Double.BYTES, frame.strutCount());
    IntStream.range(0, frame.strutCount()).mapToDouble(value).forEach(data::putDouble);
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

  private void open(String element, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], attributes[i + 1]);
    }
  }

  private void close() throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEndElement();
  }
}
