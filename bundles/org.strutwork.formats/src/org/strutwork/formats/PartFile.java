package org.strutwork.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.shape.MeshVolume;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/**
 * All that a part's file holds.
 *
 * @param volumes the same triangles as {@code mesh}, in the order and objects that say which
 *     negative volume cuts what
 * @param faces the same triangles again, a mesh for each face, if the file is from CAD and tells
 * @since 0.2
 */
public record PartFile(PartMesh mesh, List<MeshVolume> volumes, List<TriangleMesh> faces) {
  public PartFile {
    volumes = List.copyOf(volumes);
    faces = List.copyOf(faces);
  }

  /** From a file that knows no faces. */
  public PartFile(PartMesh mesh, List<MeshVolume> volumes) {
    this(mesh, volumes, List.of());
  }

  /** A part whose cutouts cut all its material. */
  public static PartFile of(PartMesh mesh) {
    List<MeshVolume> volumes = new ArrayList<>();
    volumes.add(new MeshVolume(mesh.material(), 0, false));
    for (TriangleMesh cutout : mesh.cutouts()) {
      volumes.add(new MeshVolume(cutout, 0, true));
    }
    return new PartFile(mesh, volumes);
  }

  /** The solid that the file means, where it has it: see {@link Shapes#mesh}. */
  public Shape shape(Consumer<String> warnings) {
    return Shapes.mesh(volumes, Transform.IDENTITY, warnings);
  }
}
