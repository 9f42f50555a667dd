package org.strutwork.formats.internal.threemf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.DoubleList;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.input.LengthUnits;
import org.strutwork.formats.internal.input.Xml;
import org.strutwork.formats.internal.slices.Spool;

/** One model part of a 3MF file, with its lengths in millimetres. */
final class Model {
  /** Extensions that are read, or that do not change the geometry. */
  private static final Set<String> UNDERSTOOD =
      Set.of(
          Namespaces.PRODUCTION,
          Namespaces.BEAMS,
          Namespaces.BALLS,
          Namespaces.SLICES,
          Namespaces.MATERIALS,
          Namespaces.TRIANGLE_SETS,
          Namespaces.SECURE_CONTENT);

  /** The settings by which Cura makes a mesh something other than material. */
  private static final Set<String> CURA_HELPERS =
      Set.of("anti_overhang_mesh", "support_mesh", "infill_mesh", "cutting_mesh");

  private static final Set<String> FALSE = Set.of("0", "false", "False");

  private final String part;
  private final Optional<Spool> spool;
  private final Map<Long, ModelObject> objects = new LinkedHashMap<>();
  private final Map<Long, Integer> places = new HashMap<>();
  private final Map<Long, SliceStack> stacks = new LinkedHashMap<>();
  private final List<Reference> items = new ArrayList<>();
  private double unit;
  private boolean hasBuild;
  private long vertexCount;
  private long triangleCount;

  /**
   * Reads a part.
   *
   * @param defaultUnit the millimetres in a unit if the part names none
   * @param spool where slices go; without one they are passed over
   */
  Model(Archive archive, String part, double defaultUnit, Optional<Spool> spool) {
    this.part = part;
    this.spool = spool;
    unit = defaultUnit;
    archive.read(part, this::parse);
  }

  double unit() {
    return unit;
  }

  boolean hasBuild() {
    return hasBuild;
  }

  Map<Long, ModelObject> objects() {
    return objects;
  }

  Map<Long, SliceStack> stacks() {
    return stacks;
  }

  List<Reference> items() {
    return items;
  }

  private void parse(Xml xml) {
    xml.requireRoot("model", "A 3MF model");
    if (xml.has("unit")) {
      unit = LengthUnits.millimetres(xml.text("unit"));
      if (Double.isNaN(unit)) {
        throw xml.unexpected("unit", xml.text("unit"), "a unit of length");
      }
    }
    for (String prefix : xml.text("requiredextensions").split("\\s+")) {
      String extension = xml.namespaceOf(prefix);
      if (!prefix.isEmpty() && !UNDERSTOOD.contains(extension)) {
        throw xml.fault(
            "The file requires the extension "
                + Encodings.quote(
                    extension.isEmpty()
                        ? prefix
                        : extension.replaceFirst("^\\w+://[^/]*/(3dmanufacturing/)?", ""))
                + ", which Strutwork cannot read. Export it as a plain mesh or beam lattice.");
      }
    }
    for (String section : xml.children(Namespaces.CORE)) {
      if (section.equals("resources")) {
        resources(xml);
      } else if (section.equals("build")) {
        hasBuild = true;
        references(xml, "item", items);
      }
    }
  }

  /** Whether the objects with these ids stand in this order. */
  boolean definesBefore(long first, long second) {
    return places.getOrDefault(first, 0) < places.getOrDefault(second, 0);
  }

  private void resources(Xml xml) {
    for (String name : xml.children(Namespaces.CORE, Namespaces.SLICES)) {
      if (name.equals("object")) {
        long id = newId(xml);
        places.put(id, places.size());
        objects.put(id, object(xml, id));
      } else if (name.equals("slicestack") && spool.isPresent()) {
        stacks.put(newId(xml), SliceStack.parse(xml, unit, spool.get()));
      }
    }
  }

  private long newId(Xml xml) {
    long id = xml.count("id");
    if (objects.containsKey(id) || stacks.containsKey(id)) {
      throw xml.fault("Two resources have the id " + id + ".");
    }
    Limits.INSTANCES.check(xml.file(), objects.size() + stacks.size());
    return id;
  }

  private ModelObject object(Xml xml, long id) {
    String type = xml.has("type") ? xml.text("type") : "model";
    if (!ModelObject.TYPES.contains(type)) {
      throw xml.unexpected("type", type, "one of " + String.join(", ", ModelObject.TYPES));
    }
    String stackId = xml.text(Namespaces.SLICES, "slicestackid");
    Optional<Reference> stack =
        stackId.isEmpty()
            ? Optional.empty()
            : Optional.of(
                new Reference(
                    part, xml.count("slicestackid", stackId), Transform.IDENTITY, xml.place()));
    boolean lowResolution = xml.text(Namespaces.SLICES, "meshresolution").equals("lowres");
    boolean helper = false;
    MeshElement mesh = new MeshElement();
    List<Reference> components = new ArrayList<>();
    for (String name : xml.children(Namespaces.CORE)) {
      if (name.equals("mesh")) {
        mesh.parse(xml);
      } else if (name.equals("components")) {
        references(xml, "component", components);
      } else if (name.equals("metadatagroup")) {
        helper |= marksHelper(xml);
      }
    }
    return new ModelObject(
        id, type, mesh.toMesh(), mesh.beams, components, stack, lowResolution, helper);
  }

  private static boolean marksHelper(Xml xml) {
    boolean helper = false;
    for (String name : xml.children(Namespaces.CORE)) {
      String setting = xml.text("name");
      if (name.equals("metadata")
          && CURA_HELPERS.contains(setting.substring(setting.indexOf(':') + 1))) {
        String value = xml.shortContent();
        helper |= value.equalsIgnoreCase("true") || value.equals("1");
      }
    }
    return helper;
  }

  private void references(Xml xml, String element, List<Reference> found) {
    for (String name : xml.children(Namespaces.CORE)) {
      if (name.equals(element)) {
        String path = xml.text(Namespaces.PRODUCTION, "path");
        found.add(
            new Reference(
                path.isEmpty() ? part : path,
                xml.count("objectid"),
                transform(xml),
                xml.place(),
                !FALSE.contains(xml.text("printable"))));
        Limits.INSTANCES.check(xml.file(), found.size());
      }
    }
  }

  private Transform transform(Xml xml) {
    if (!xml.has("transform")) {
      return Transform.IDENTITY;
    }
    double[] m = xml.numbers("transform", 12);
    Transform transform =
        new Transform(
            new Vec3(m[0], m[1], m[2]),
            new Vec3(m[3], m[4], m[5]),
            new Vec3(m[6], m[7], m[8]),
            new Vec3(m[9], m[10], m[11]).times(unit));
    if (transform.determinant() == 0) {
      throw xml.fault("The transform flattens the object.");
    }
    return transform;
  }

  private final class MeshElement {
    private final DoubleList coordinates = new DoubleList();
    private final IntList corners = new IntList();
    private Optional<ObjectBeams> beams = Optional.empty();

    void parse(Xml xml) {
      for (String list : xml.children(Namespaces.CORE, Namespaces.BEAMS)) {
        if (list.equals("beamlattice")) {
          if (beams.isPresent()) {
            throw xml.fault("An object can have only one beam lattice.");
          }
          beams = Optional.of(new BeamsParser(xml, unit, toMesh()).parse(part));
        } else {
          for (String name : xml.children(Namespaces.CORE)) {
            add(xml, name);
          }
        }
      }
    }

    TriangleMesh toMesh() {
      return new TriangleMesh(coordinates.toArray(), corners.toArray());
    }

    private void add(Xml xml, String name) {
      if (name.equals("vertex")) {
        Limits.VERTICES.check(xml.file(), ++vertexCount);
        coordinates.add(xml.number("x", unit), xml.number("y", unit), xml.number("z", unit));
      } else if (name.equals("triangle")) {
        Limits.TRIANGLES.check(xml.file(), ++triangleCount);
        int known = coordinates.size() / 3;
        corners.add(xml.vertex("v1", known), xml.vertex("v2", known), xml.vertex("v3", known));
      }
    }
  }
}
