package org.strutwork.core.internal.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.strutwork.core.geometry.Vec3;

/**
 * Chooses among patches that meet three or more at an edge. They divide space into cells. A patch
 * with material in the cells on both its sides is an inner wall, and one with none is a fin.
 */
final class JunctionResolver {
  /** A cell whose mouth is more than this share of its walls is a fold, not a room. */
  private static final double WIDEST_MOUTH = 0.5;

  /** Sums over a patch, or over the walls of a cell as they face out of it. */
  private static final class Sums {
    double area;
    double tripleVolume;
    Vec3 areaVector = Vec3.ZERO;
    double rimLength;
    Vec3 rimMoment = Vec3.ZERO;

    void add(Sums patch, int times) {
      area += patch.area;
      tripleVolume += times * patch.tripleVolume;
      areaVector = areaVector.plus(patch.areaVector.times(times));
      rimLength += patch.rimLength;
      rimMoment = rimMoment.plus(patch.rimMoment);
    }

    /** 1 for a room, -1 for the space around, and 0 for what has no volume. */
    int kind() {
      double capped = tripleVolume - (rimLength > 0 ? areaVector.dot(rimMoment) / rimLength : 0);
      if (Math.abs(capped) <= 1e-5 * area * Math.sqrt(area)) {
        return 0;
      }
      return capped > 0 && areaVector.length() <= WIDEST_MOUTH * area ? 1 : -1;
    }
  }

  private final PatchFinder patches;
  private final List<Patch> members = new ArrayList<>();
  private final Map<Integer, Integer> places = new HashMap<>();
  private final List<Junction> junctions = new ArrayList<>();
  private final Vec3 origin;
  private final List<Sums> sums;

  /** Disjoint sets of the patches' faces: 2 × place for the back, and one more for the front. */
  private final int[] parents;

  private final int[] kinds;

  private JunctionResolver(PatchFinder patches, List<Integer> group) {
    this.patches = patches;
    for (int patch : group) {
      places.put(patch, members.size());
      members.add(patches.all().get(patch));
    }
    origin = patches.mesh().point(members.get(0).triangles()[0], 0);
    parents = IntStream.range(0, 2 * group.size()).toArray();
    sums = members.stream().map(this::survey).toList();
    junctions.forEach(this::link);
    List<Sums> cells = IntStream.range(0, parents.length).mapToObj(cell -> new Sums()).toList();
    for (int place = 0; place < members.size(); place++) {
      if (cell(2 * place) != cell(2 * place + 1)) {
        cells.get(cell(2 * place)).add(sums.get(place), 1);
        cells.get(cell(2 * place + 1)).add(sums.get(place), -1);
      }
    }
    kinds = cells.stream().mapToInt(Sums::kind).toArray();
  }

  /** How often each patch of a group belongs in its shell; negative if it is to be reversed. */
  static int[] uses(PatchFinder patches, List<Integer> group) {
    return new JunctionResolver(patches, group).choose();
  }

  private int[] choose() {
    int[] filed = members.stream().mapToInt(Patch::copies).toArray();
    double outwards = 0;
    double inwards = 0;
    Sums whole = new Sums();
    for (int place = 0; place < filed.length; place++) {
      double area = filed[place] * members.get(place).area();
      whole.add(sums.get(place), filed[place]);
      outwards += kinds[cell(2 * place + 1)] < 0 ? area : 0;
      inwards += kinds[cell(2 * place)] < 0 ? area : 0;
    }
    // Closed surfaces that face one way need no choice: their winding says what is inside.
    boolean closed = isBalanced(filed) && whole.kind() != 0;
    if (closed
        && (outwards == 0
            || inwards == 0
            || junctions.stream().anyMatch(Junction::hasFlushFaces))) {
      return filed;
    }
    int[] uses = aroundMaterial(outwards >= inwards ? 1 : -1);
    if (Arrays.stream(uses).allMatch(use -> use == 0)) {
      Arrays.fill(uses, 1);
    }
    return closed && !isBalanced(uses) ? filed : uses;
  }

  /** A room is material, unless it is shut in by other rooms and its walls face into it. */
  private int[] aroundMaterial(int sense) {
    boolean[] outermost = new boolean[parents.length];
    double[] votes = new double[parents.length];
    for (int face = 0; face < parents.length; face++) {
      Patch patch = members.get(face / 2);
      outermost[cell(face)] |= patch.copies() > 0 && kinds[cell(face ^ 1)] <= 0;
      votes[cell(face)] += (face % 2 == 0 ? sense : -sense) * patch.copies() * patch.area();
    }
    int[] uses = new int[members.size()];
    for (int face = 0; face < parents.length; face++) {
      int cell = cell(face);
      if (kinds[cell] > 0 && (outermost[cell] || votes[cell] >= 0)) {
        uses[face / 2] += face % 2 == 0 ? sense : -sense;
      }
    }
    return uses;
  }

  private boolean isBalanced(int[] uses) {
    for (Junction junction : junctions) {
      int sum = 0;
      for (Junction.Wing wing : junction.wings()) {
        sum += wing.direction() * uses[place(wing)];
      }
      if (sum != 0) {
        return false;
      }
    }
    return true;
  }

  private Sums survey(Patch patch) {
    Sums own = new Sums();
    own.area = patch.area();
    Edges edges = patches.edges();
    for (int triangle : patch.triangles()) {
      Vec3 areaVector = patches.areaVector(triangle);
      own.areaVector = own.areaVector.plus(areaVector);
      own.tripleVolume += patches.mesh().point(triangle, 0).minus(origin).dot(areaVector);
      for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
        if (edges.isPaired(side) || !patches.endsAt(side)) {
          continue;
        }
        Junction junction = Junction.at(patches, side);
        if (junction.wings().size() > 1) {
          junctions.add(junction);
        } else if (junction.wings().size() == 1) {
          Vec3 from = patches.mesh().vertex(edges.from(side)).minus(origin);
          Vec3 to = patches.mesh().vertex(edges.to(side)).minus(origin);
          own.rimLength += from.distanceTo(to);
          own.rimMoment = own.rimMoment.plus(from.towards(to, 0.5).times(from.distanceTo(to)));
        }
      }
    }
    return own;
  }

  private void link(Junction junction) {
    List<Junction.Wing> wings = junction.wings();
    for (int i = 0; i < wings.size(); i++) {
      Junction.Wing wing = wings.get(i);
      Junction.Wing next = wings.get((i + 1) % wings.size());
      int ahead = cell(2 * place(wing) + (wing.direction() > 0 ? 1 : 0));
      int back = cell(2 * place(next) + (next.direction() > 0 ? 0 : 1));
      parents[ahead] = back;
    }
  }

  private int place(Junction.Wing wing) {
    return Objects.requireNonNull(places.get(wing.patch()));
  }

  private int cell(int face) {
    int at = face;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
