package org.strutwork.surfaces.internal.faces;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;

/** The faces and holes of a part's surface. */
public final class PartFaces {
  /** The mean normal of a face that looks one way is at least this long: a third of a turn's is. */
  private static final double ONE_SIDED = 0.8;

  private final Adjacency surface;
  private final FacePatch whole;
  private final List<PartFace> faces;
  private final int[] faceOf;
  private final List<Hole> holes;

  private PartFaces(Adjacency surface, List<PartFace> faces) {
    this.surface = surface;
    this.faces = faces.stream().sorted(Comparator.comparingDouble(face -> -face.area())).toList();
    whole = FacePatch.of(surface.mesh);
    faceOf = new int[surface.count()];
    for (int face = 0; face < faces.size(); face++) {
      for (int triangle : this.faces.get(face).triangles()) {
        faceOf[triangle] = face;
      }
    }
    holes = Hole.among(this.faces, surface, this::faceOf);
  }

  /**
   * The faces of a closed surface that faces outwards.
   *
   * @param drawn a CAD file's own meshes, one a face, of which the surface was made; or none
   */
  public static PartFaces of(TriangleMesh mesh, List<TriangleMesh> drawn) {
    Adjacency surface = new Adjacency(mesh);
    if (drawn.isEmpty()) {
      return new PartFaces(surface, Segmentation.of(surface));
    }
    FacePatch all = FacePatch.of(TriangleMesh.join(drawn));
    int[] labels =
        IntStream.range(0, drawn.size())
            .flatMap(face -> IntStream.range(0, drawn.get(face).triangleCount()).map(any -> face))
            .toArray();
    return new PartFaces(
        surface,
        Segmentation.labelled(
            surface, triangle -> labels[all.nearest(surface.centroid(triangle)).triangle()]));
  }

  /** Largest first. */
  public List<PartFace> faces() {
    return faces;
  }

  public List<Hole> holes() {
    return holes;
  }

  public FacePatch whole() {
    return whole;
  }

  public PartFace faceOf(int triangle) {
    return faces.get(faceOf[triangle]);
  }

  /** A face's triangles; for the wall of a hole, those of all that wall. */
  public BitSet trianglesOf(PartFace face) {
    BitSet triangles = new BitSet();
    Stream.concat(
            Stream.of(face),
            holes.stream()
                .filter(hole -> face.cylinder().isPresent() && hole.faces().contains(face))
                .flatMap(hole -> hole.faces().stream()))
        .filter(each -> each == face || each.cylinder().isPresent())
        .flatMapToInt(each -> Arrays.stream(each.triangles()))
        .forEach(triangles::set);
    return triangles;
  }

  /**
   * The faces that look in a direction, within some degrees. Of a freely curved face that turns
   * further than that, such as a whole bone, it is the triangles that do. Those of holes and shafts
   * count only if nothing else looks that way.
   */
  public BitSet facing(Vec3 direction, double degrees) {
    Vec3 way = direction.normalized();
    double least = Math.cos(Math.toRadians(degrees)) - 1e-9;
    BitSet found = new BitSet();
    BitSet ofCylinders = new BitSet();
    for (PartFace face : faces) {
      boolean oneSided = face.facing().length() >= ONE_SIDED;
      boolean looks = oneSided && face.facing().normalized().dot(way) >= least;
      Arrays.stream(face.triangles())
          .filter(each -> looks || !oneSided && surface.normal(each).dot(way) >= least)
          .forEach(oneSided || face.cylinder().isEmpty() ? found::set : ofCylinders::set);
    }
    return found.isEmpty() ? ofCylinders : found;
  }

  /** Takes at least one triangle. */
  public FacePatch patchOf(BitSet triangles) {
    return FacePatch.of(FacePatch.subset(surface.mesh, triangles.stream()));
  }

  /** A point in the middle of each face's share of some triangles. */
  public List<Vec3> middlesOf(BitSet triangles) {
    return faces.stream()
        .map(face -> Arrays.stream(face.triangles()).filter(triangles::get).toArray())
        .filter(share -> share.length > 0)
        .map(share -> PartFace.of(surface, share).point())
        .toList();
  }
}
