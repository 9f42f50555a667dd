package org.strutwork.formats.internal.threemf;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.formats.Format;
import org.strutwork.formats.PartFile;
import org.strutwork.formats.PartMesh;
import org.strutwork.formats.PartReader;

/** Reads the meshes that a 3MF file builds as one part. */
@Component(service = PartReader.class)
public final class ThreeMfPartReader implements PartReader {
  @Override
  public Format format() {
    return new Format("3mf", "3MF", "3mf");
  }

  @Override
  public PartMesh read(Path file, Consumer<String> warnings) {
    return readVolumes(file, warnings).mesh();
  }

  @Override
  public PartFile readVolumes(Path file, Consumer<String> warnings) {
    try (Archive archive = new Archive(file)) {
      List<Build.Placed> build = Build.of(new Models(archive, Optional.empty()), warnings);
      PlacedTriangles material = new PlacedTriangles(archive);
      boolean hasBeams = false;
      for (Build.Placed placed : build) {
        if (placed.object().type().equals("model")) {
          hasBeams |= material.add(placed) && placed.object().beams().isPresent();
        } else {
          material.leaveOut(placed.object());
        }
      }
      if (material.solids().isEmpty()) {
        throw StrutworkException.in(
            file,
            "The file builds no mesh of the type \"model\"."
                + (material.hasLeftOutHelpers() ? " Modifiers and supports are not material." : "")
                + (hasBeams ? " Its beams can be imported as struts." : ""));
      }
      if (hasBeams) {
        material.remark("Left out its beams, as a part is made of triangles.");
      }
      material.report(warnings);
      return new PartFile(
          new PartMesh(TriangleMesh.join(material.solids()), material.cutouts(), true),
          material.volumes());
    }
  }
}
