package org.strutwork.formats.internal.ply;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Format;
import org.strutwork.formats.PartMesh;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.internal.input.Faces;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.input.NumberType;

/**
 * Reads the faces and triangle strips of a PLY file as a part. Colours and the like are passed
 * over.
 */
@Component(service = PartReader.class)
public final class PlyReader implements PartReader {
  @Override
  public Format format() {
    return new Format("ply", "PLY", "ply");
  }

  @Override
  public PartMesh read(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      PlyHeader header = PlyHeader.read(in);
      Limits.VERTICES.check(file, header.count("vertex"));
      Limits.TRIANGLES.check(file, header.count("face"));
      Body body = new Body(in, header);
      for (PlyHeader.Element element : header.elements()) {
        body.read(element);
      }
      if (body.faces.count() == 0) {
        throw StrutworkException.in(
            file, "The file holds no faces. Export a mesh, not points or lines.");
      }
      if (header.count("edge") > 0) {
        warnings.accept(file + ": Left out its edges, as a part is made of faces.");
      }
      return new PartMesh(body.faces.toMesh(body.coordinates.toArray()));
    }
  }

  private static final class Body {
    private static final List<String> AXES = List.of("x", "y", "z");
    private static final double UNSIGNED_RESTART = 0xFFFF_FFFFL;

    private final Input in;
    private final Optional<ByteOrder> order;
    private final long vertexCount;
    private final DoubleList coordinates = new DoubleList();
    private final Faces faces;

    Body(Input in, PlyHeader header) {
      this.in = in;
      order = header.order();
      vertexCount = header.count("vertex");
      faces = new Faces(in.file());
    }

    void read(PlyHeader.Element element) {
      List<PlyHeader.Property> properties = element.properties();
      boolean vertices = element.name().equals("vertex");
      int[] axes =
          properties.stream()
              .mapToInt(
                  property ->
                      vertices && property.lengthType().isEmpty()
                          ? AXES.indexOf(property.name())
                          : -1)
              .toArray();
      if (vertices && Arrays.stream(axes).filter(axis -> axis >= 0).distinct().count() < 3) {
        throw StrutworkException.in(
            in.file(), "header", "Vertices need the properties x, y and z.");
      }
      double[] point = new double[3];
      for (long index = 0; index < element.count() && !properties.isEmpty(); index++) {
        for (int i = 0; i < axes.length; i++) {
          PlyHeader.Property property = properties.get(i);
          if (property.lengthType().isPresent()
              && element.name().equals("tristrips")
              && property.name().startsWith("vertex_ind")) {
            strips(property, index);
          } else if (property.lengthType().isPresent()) {
            list(
                property,
                element.name().equals("face") && property.name().startsWith("vertex_ind"),
                index);
          } else if (axes[i] >= 0) {
            point[axes[i]] = finite(property.type());
          } else {
            skip(property.type());
          }
        }
        if (vertices) {
          coordinates.add(point[0], point[1], point[2]);
        }
      }
    }

    private void list(PlyHeader.Property property, boolean corners, long face) {
      double length = finite(property.lengthType().get());
      if (corners && length < 3) {
        throw in.fault("Face " + face + " has fewer than three vertices.");
      }
      for (long i = 0; i < length; i++) {
        if (corners) {
          faces.addCorner(vertex(finite(property.type()), "Face ", face));
        } else {
          skip(property.type());
        }
      }
      if (corners) {
        faces.endFace();
      }
    }

    /** Each vertex makes a triangle with the two before it, and -1 starts a new strip. */
    private void strips(PlyHeader.Property property, long record) {
      double length = finite(property.lengthType().get());
      int older = 0;
      int newer = 0;
      long inStrip = 0;
      for (long i = 0; i < length; i++) {
        double value = finite(property.type());
        if (value == -1 || value == UNSIGNED_RESTART) {
          inStrip = 0;
          continue;
        }
        int vertex = vertex(value, "Strip ", record);
        // A repeated vertex only joins two strips, or turns one over.
        if (inStrip >= 2 && older != newer && newer != vertex && vertex != older) {
          faces.addCorner(inStrip % 2 == 0 ? older : newer);
          faces.addCorner(inStrip % 2 == 0 ? newer : older);
          faces.addCorner(vertex);
          faces.endFace();
        }
        older = newer;
        newer = vertex;
        inStrip++;
      }
    }

    private int vertex(double value, String kind, long record) {
      if (value < 0 || value >= vertexCount || value != Math.rint(value)) {
        throw in.fault(
            kind
                + record
                + " uses vertex "
                + Numbers.exact(value)
                + ", but the file has "
                + Numbers.count(vertexCount)
                + ", counted from 0.");
      }
      return (int) value;
    }

    private double finite(NumberType type) {
      double value =
          order.isEmpty()
              ? in.needWord().number()
              : type.read(in.take(type.bytes()).order(order.get()));
      if (!Double.isFinite(value)) {
        throw in.fault("A number is " + value + ". Export the part again.");
      }
      return value;
    }

    private void skip(NumberType type) {
      if (order.isEmpty()) {
        in.needWord();
      } else {
        in.take(type.bytes());
      }
    }
  }
}
