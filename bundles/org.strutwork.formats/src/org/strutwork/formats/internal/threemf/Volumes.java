package org.strutwork.formats.internal.threemf;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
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

  private record Run(long first, long last, Role role) {}

  private static final String BAMBU = "Metadata/model_settings.config";
  private static final String PRUSA = "Metadata/Slic3r_PE_model.config";

  /** By the ids of an object and its component. */
  private final Map<List<Long>, Role> components = new HashMap<>();

  /** By an object's id, and then by the first triangle. */
  private final Map<Long, TreeMap<Long, Run>> runs = new HashMap<>();

  Volumes(Archive archive) {
    for (String part : List.of(BAMBU, PRUSA)) {
      if (archive.has(part)) {
        archive.read(part, this::parse);
      }
    }
  }

  /** The role of a whole component. */
  Role of(Build.Placed placed) {
    return components.getOrDefault(List.of(placed.parent(), placed.object().id()), Role.MATERIAL);
  }

  /** The role of one of an object's triangles. */
  Role of(ModelObject object, long triangle) {
    TreeMap<Long, Run> ofObject = runs.get(object.id());
    Map.Entry<Long, Run> run = ofObject == null ? null : ofObject.floorEntry(triangle);
    return run != null && triangle <= run.getValue().last ? run.getValue().role : Role.MATERIAL;
  }

  private void parse(Xml xml) {
    for (String name : xml.children()) {
      if (name.equals("object")) {
        long object = xml.count("id");
        for (String child : xml.children()) {
          if (child.equals("part")) {
            components.put(List.of(object, xml.count("id")), role(xml.text("subtype")));
          } else if (child.equals("volume")) {
            Run run = new Run(xml.count("firstid"), xml.count("lastid"), volumeRole(xml));
            runs.computeIfAbsent(object, id -> new TreeMap<>()).put(run.first, run);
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
