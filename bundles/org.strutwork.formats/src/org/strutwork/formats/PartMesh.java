package org.strutwork.formats;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;

/**
 * A part as its file gives it, not yet mended.
 *
 * @param cutouts closed meshes that are to be taken away from the material
 * @param inMillimetres whether the file states a unit, which has then been applied
 */
public record PartMesh(TriangleMesh material, List<TriangleMesh> cutouts, boolean inMillimetres) {
  /** Nobody fills a part smaller than this, in millimetres; read as metres it is a large one. */
  private static final double LARGEST_IN_METRES = 1;

  private static final double LARGEST_IN_INCHES = 8;

  public PartMesh {
    cutouts = List.copyOf(cutouts);
  }

  /** Triangles from a file that has no unit. */
  public PartMesh(TriangleMesh material) {
    this(material, List.of(), false);
  }

  /** A sentence for a user who chose no unit, if the part's size suggests inches or metres. */
  public Optional<String> unitHint() {
    Vec3 size = material.bounds().size();
    double longest = Math.max(size.x(), Math.max(size.y(), size.z()));
    if (inMillimetres || longest > LARGEST_IN_INCHES) {
      return Optional.empty();
    }
    String inches = "in inches (" + Numbers.rounded(25.4 * longest, 3) + " mm)";
    String guess =
        longest < LARGEST_IN_METRES
            ? "in metres (" + Numbers.rounded(1000 * longest, 3) + " mm) or " + inches
            : inches;
    return Optional.of(
        "The part is only "
            + Numbers.rounded(longest, 3)
            + " mm long. If it was saved "
            + guess
            + ", set its unit.");
  }
}
