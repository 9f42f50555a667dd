package org.strutwork.slicer.internal.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.MeshChunk;
import org.strutwork.slicer.internal.surface.TrueSurface;

/** Joins reduced pieces from the bottom up, reduces their seams, and gives out what is finished. */
public final class MeshJoiner {
  /** So few triangles are kept back, which lets those of a plain wall grow to its full height. */
  private static final int FEW_TRIANGLES = 20_000;

  private final Precision precision;
  private @Nullable ReducedPiece open;
  private long firstVertex;
  private double miss;

  public MeshJoiner(Precision precision) {
    this.precision = precision;
  }

  /** The height from which the next piece's seam may need the true surface. */
  public double floor(double ofNextPiece) {
    ReducedPiece below = open;
    return below == null ? ofNextPiece : below.floor;
  }

  /** Takes the next piece up, and returns a chunk if it is time for one. */
  public Optional<MeshChunk> add(
      ReducedPiece piece, boolean last, TrueSurface surface, Progress progress) {
    ReducedPiece below = open;
    ReducedPiece joined = piece;
    boolean writing = below != null && below.mesh.triangleCount > FEW_TRIANGLES;
    if (below != null) {
      joined = below.joinedWith(piece);
      Leeway leeway = new Leeway(below.floor, writing ? piece.floor : below.floor, piece.ceiling);
      new Reduction(joined.mesh, surface, leeway, precision, progress).ofSeam(piece.floor);
    }
    if (last || writing) {
      return Optional.of(giveOut(joined, last ? Float.POSITIVE_INFINITY : piece.floor));
    }
    open = joined.compacted();
    return Optional.empty();
  }

  /** The triangles wholly below a height. The vertices that others still need come last. */
  private MeshChunk giveOut(ReducedPiece piece, float cut) {
    WorkingMesh mesh = piece.mesh;
    BitSet staying = new BitSet();
    boolean[] needed = new boolean[mesh.pointCount];
    for (int triangle = 0; triangle < mesh.triangleCount; triangle++) {
      int a = mesh.corners[3 * triangle];
      int b = mesh.corners[3 * triangle + 1];
      int c = mesh.corners[3 * triangle + 2];
      if (mesh.isAlive(triangle) && (mesh.z(a) >= cut || mesh.z(b) >= cut || mesh.z(c) >= cut)) {
        staying.set(triangle);
        needed[a] = true;
        needed[b] = true;
        needed[c] = true;
      }
    }
    IntPredicate stays = staying::get;
    int[] triangles =
        IntStream.range(0, mesh.triangleCount)
            .filter(mesh::isAlive)
            .filter(stays.negate())
            .toArray();
    int[] numbers = new int[mesh.pointCount];
    Arrays.fill(numbers, WorkingMesh.NONE);
    IntList vertices = new IntList();
    IntConsumer number =
        vertex -> {
          if (numbers[vertex] == WorkingMesh.NONE) {
            numbers[vertex] = vertices.size();
            vertices.add(vertex);
          }
        };
    IntStream.of(piece.lower).forEach(number);
    int[] corners = new int[3 * triangles.length];
    Arrays.setAll(corners, at -> mesh.corners[3 * triangles[at / 3] + at % 3]);
    IntStream.of(corners).filter(vertex -> !needed[vertex]).forEach(number);
    int finished = vertices.size();
    IntStream.of(corners).forEach(number);
    Arrays.setAll(corners, at -> numbers[corners[at]]);
    float[] coordinates = new float[3 * vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      System.arraycopy(mesh.points, 6 * vertices.get(i), coordinates, 3 * i, 3);
    }
    IntStream.of(triangles).forEach(triangle -> noteMisses(mesh, triangle));
    MeshChunk chunk =
        new MeshChunk(
            firstVertex,
            piece.lower.length,
            vertices.size(),
            coordinates,
            triangles.length,
            corners);
    firstVertex += finished;
    open =
        piece.only(stays, Arrays.copyOfRange(vertices.toArray(), finished, vertices.size()), cut);
    return chunk;
  }

  private void noteMisses(WorkingMesh mesh, int triangle) {
    for (int point = mesh.firstWitness[triangle]; point >= 0; point = mesh.nextWitness[point]) {
      if (mesh.misses[point] > miss && !mesh.isVertex(point)) {
        miss = mesh.misses[point];
        precision.misses().note(miss, mesh.point(point));
      }
    }
  }
}
