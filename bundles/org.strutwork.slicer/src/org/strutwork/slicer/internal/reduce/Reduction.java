package org.strutwork.slicer.internal.reduce;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.slicer.internal.surface.TrueSurface;

/** The stages that one piece of mesh goes through. */
final class Reduction {
  private static final int ROUNDS = 5;
  private static final int THINNING_ROUNDS = 2;

  /** In tolerances. Undoing one change takes many with it, so it is for clear misses only. */
  private static final double STRAY = 1.2;

  private final WorkingMesh mesh;
  private final Fan fan;
  private final Journal journal;
  private final Leeway leeway;
  private final Precision precision;
  private final WitnessSearch search;
  private final Sharpening sharpening;
  private final Progress progress;

  Reduction(
      WorkingMesh mesh,
      TrueSurface surface,
      Leeway leeway,
      Precision precision,
      Progress progress) {
    this.mesh = mesh;
    this.leeway = leeway;
    this.precision = precision;
    this.progress = progress;
    fan = new Fan(mesh, precision);
    journal = new Journal(mesh, fan);
    search = new WitnessSearch(mesh, fan, surface, precision.tolerance());
    sharpening = new Sharpening(mesh, fan, journal, leeway, precision, surface);
  }

  /** Reduces a piece of the grid's own mesh. */
  void ofAll() {
    search.betweenVertices(progress);
    sharpening.sweep();
    run(new Thinning(mesh, fan, journal, leeway, precision), WorkingMesh.NONE);
  }

  /** Reduces two pieces where they have been joined, at a height. */
  void ofSeam(float z) {
    Thinning thinning = new Thinning(mesh, fan, journal, leeway, precision);
    for (int point = 0; point < mesh.pointCount; point++) {
      if (mesh.z(point) != z) {
        thinning.settle(point);
      }
    }
    sharpening.sweep();
    run(thinning, 0);
  }

  private void run(Thinning thinning, int firstChange) {
    BitSet strays = new BitSet();
    int thinned = 0;
    int probed = firstChange;
    for (int round = 0; round < ROUNDS && (round == 0 || probed != journal.next()); round++) {
      // Thinning may undo a pull, so the last rounds only pull.
      if (round < THINNING_ROUNDS) {
        thinning.run(thinned, progress);
        thinned = journal.next();
        sharpening.sweep();
      }
      int since = probed;
      probed = journal.next();
      pullStrays(since, strays);
      probed = round == 0 && thinned != probed ? thinned : probed;
    }
    for (int triangle = 0; triangle < mesh.triangleCount; triangle++) {
      strays.set(triangle, strays.get(triangle) || mesh.changes[triangle] >= probed);
    }
    BitSet altered = recall(strays);
    untangle(
        IntStream.range(0, mesh.triangleCount)
            .filter(
                triangle ->
                    mesh.isAlive(triangle)
                        && (mesh.changes[triangle] >= firstChange || altered.get(triangle)))
            .toArray());
    sharpening.rehouseMissed();
  }

  private void pullStrays(int since, BitSet left) {
    for (int triangle = 0, end = mesh.triangleCount; triangle < end; triangle++) {
      if (mesh.isAlive(triangle) && mesh.changes[triangle] >= since) {
        Optional<WitnessSearch.Stray> stray = search.overStray(triangle, 1, since > 0);
        left.set(triangle, stray.isPresent() && !sharpening.pull(triangle, stray.get().spot()));
      }
    }
  }

  /**
   * Undoes what has left triangles astray where no witness could help, and returns all it alters.
   */
  private BitSet recall(BitSet suspects) {
    IntList waiting = new IntList();
    suspects.stream().forEach(waiting::add);
    int given = waiting.size();
    BitSet altered = new BitSet();
    for (int i = 0; i < waiting.size(); i++) {
      int triangle = waiting.get(i);
      if (i >= given) {
        altered.set(triangle);
      }
      Optional<WitnessSearch.Stray> stray =
          mesh.isAlive(triangle) ? search.overStray(triangle, STRAY, true) : Optional.empty();
      if (stray.isEmpty() || isAtASeam(triangle)) {
        continue;
      }
      if (journal.wasThinned(triangle) && isLarge(triangle)) {
        journal.undoLast(triangle, waiting);
      } else {
        precision.misses().note(stray.get().distance(), stray.get().spot().point());
      }
    }
    return altered;
  }

  /** Undoes changes until no triangles collide. The grid's own mesh is where that would end. */
  private void untangle(int[] changed) {
    int[] suspects = changed;
    while (suspects.length > 0) {
      progress.checkCancelled();
      IntList pairs = Collisions.among(mesh, suspects);
      IntList altered = new IntList();
      BitSet stale = new BitSet();
      for (int at = 0; at < pairs.size(); at += 2) {
        int one = pairs.get(at);
        int other = pairs.get(at + 1);
        int later = mesh.changes[one] > mesh.changes[other] ? one : other;
        if (mesh.isAlive(one)
            && mesh.isAlive(other)
            && !stale.get(one)
            && !stale.get(other)
            && mesh.changes[later] != WorkingMesh.NONE) {

          int known = altered.size();
          journal.undoLast(later, altered);
          IntStream.range(known, altered.size()).map(altered::get).forEach(stale::set);
        }
      }
      suspects = stale.stream().filter(mesh::isAlive).toArray();
    }
  }

  /** Such a triangle is looked at again when the seam is closed. */
  private boolean isAtASeam(int triangle) {
    return IntStream.range(3 * triangle, 3 * triangle + 3)
        .anyMatch(corner -> mesh.locked[mesh.corners[corner]]);
  }

  /** Whether a triangle is larger than the grid's own, which are no better at a crease. */
  private boolean isLarge(int triangle) {
    double side = TrueSurface.REACH * precision.step();
    return IntStream.range(3 * triangle, 3 * triangle + 3)
        .anyMatch(
            corner ->
                mesh.squaredDistance(mesh.corners[corner], mesh.corners[WorkingMesh.next(corner)])
                    > side * side);
  }
}
