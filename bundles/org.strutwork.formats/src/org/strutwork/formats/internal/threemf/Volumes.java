package org.strutwork.formats.internal.threemf;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.formats.internal.input.Xml;

/**
 * What the meshes of a slicer's project are for. Slicers save their modifiers, support blockers and
 * negative volumes like material, and tell them apart in a file of their own.
 */
final class Volumes {
  /** What a mesh, or a run of its triangles, does to the part. */
  enum Role {
    MATERIAL,
    CUTOUT,
    HELPER
  }

  /** Triangles that follow each other in a mesh, and are one volume. */
  record Run(long first, long last, Role role) {}

  private record Component(long id, Role role) {}

  private static final String BAMBU = "Metadata/model_settings.config";
  private static final String PRUSA = "Metadata/Slic3r_PE_model.config";

  /** By an object's id, its components in their order. Several may be the same object. */
  private final Map<Long, List<Component>> components = new HashMap<>();

  /** By an object's id, in the slicer's order. */
  private final Map<Long, List<Run>> runs = new HashMap<>();

  Volumes(Archive archive) {
    for (String part : List.of(BAMBU, PRUSA)) {
      if (archive.has(part)) {
        archive.read(part, this::parse);
      }
    }
  }

  /** Whether an object is one of the volumes of the object that it is a component of. */
  boolean areComponents(Build.Placed placed) {
    return components.containsKey(placed.parent());
  }

  /** The role of a whole component. */
  Role of(Build.Placed placed) {
    List<Component> listed = components.getOrDefault(placed.parent(), List.of());
    long id = placed.object().id();
    if (placed.index() < listed.size() && listed.get(placed.index()).id == id) {
      return listed.get(placed.index()).role;
    }
    for (Component component : listed) {
      if (component.id == id) {
        return component.role;
      }
    }
    return Role.MATERIAL;
  }

  /**
   * An object's volumes in the slicer's order, each triangle once. What is not listed is material.
   */
  List<Run> of(ModelObject object) {
    int count = object.mesh().triangleCount();
    BitSet taken = new BitSet();
    List<Run> listed = new ArrayList<>();
    for (Run run : runs.getOrDefault(object.id(), List.of())) {
      take(run, count, taken, listed);
    }
    List<Run> all = new ArrayList<>();
    take(new Run(0, count, Role.MATERIAL), count, taken, all);
    all.addAll(listed);
    return all;
  }

  private static void take(Run run, int count, BitSet taken, List<Run> into) {
    int end = (int) Math.min(count, run.last + 1);
    int first = taken.nextClearBit((int) Math.min(count, run.first));
    while (first < end) {
      int stop = taken.nextSetBit(first) < 0 ? end : Math.min(end, taken.nextSetBit(first));
      into.add(new Run(first, stop - 1, run.role));
      taken.set(first, stop);
      first = taken.nextClearBit(stop);
    }
  }

  private void parse(Xml xml) {
    for (String name : xml.children()) {
      if (name.equals("object")) {
        long object = xml.count("id");
        for (String child : xml.children()) {
          if (child.equals("part")) {
            components
                .computeIfAbsent(object, id -> new ArrayList<>())
                .add(new Component(xml.count("id"), role(xml.text("subtype"))));
          } else if (child.equals("volume")) {
            Run run = new Run(xml.count("firstid"), xml.count("lastid"), volumeRole(xml));
            runs.computeIfAbsent(object, id -> new ArrayList<>()).add(run);
          }
        }
      }
    }
  }

  private static Role volumeRole(Xml xml) {
    Role role = Role.MATERIAL;
    boolean modifier = false;
    for (String name : xml.children()) {
      if (name.equals("metadata") && xml.text("key").equals("volume_type")) {
        role = role(xml.text("value"));
      }
      modifier |= xml.text("key").equals("modifier") && xml.text("value").equals("1");
    }
    return modifier && role == Role.MATERIAL ? Role.HELPER : role;
  }

  private static Role role(String type) {
    return switch (type) {
      case "", "normal_part", "ModelPart" -> Role.MATERIAL;
      case "negative_part", "NegativeVolume" -> Role.CUTOUT;
      default -> Role.HELPER;
    };
  }
}
