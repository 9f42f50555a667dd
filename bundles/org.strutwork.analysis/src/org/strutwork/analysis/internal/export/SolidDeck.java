package org.strutwork.analysis.internal.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.solid.Restraints;
import org.strutwork.analysis.internal.solid.SolidLoads;
import org.strutwork.analysis.internal.solid.VoxelPart;
import org.strutwork.analysis.internal.statics.ZoneCondition;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IntList;
import org.strutwork.voxel.internal.grid.Elasticity;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * Writes voxels as eight-node bricks, with a material for each stiffness and a step for each load
 * case.
 */
public final class SolidDeck {
  private static final int NUMBERS_A_LINE = 8;

  /** A deck lists a tensor as xx, yy, zz, xy, zx, yz. */
  private static final int[] COMPONENTS = {0, 1, 2, 5, 4, 3};

  private final VoxelPart part;
  private final VoxelMesh mesh;
  private final List<SolidLoads> cases;
  private final DeckText text;

  private record Grade(int material, double fraction) {}

  private SolidDeck(VoxelPart part, List<SolidLoads> cases, DeckText text) {
    this.part = part;
    this.cases = cases;
    this.text = text;
    mesh = part.mesh();
  }

  public static void write(
      VoxelPart part, List<SolidLoads> cases, String name, Path target, Progress progress) {
    AtomicFile.write(
        target,
        out -> {
          DeckText text = new DeckText(out);
          text.comment(name + ": a solid model from Strutwork");
          text.comment(
              "Units: mm, N, MPa. A voxel's stiffness is scaled by its share of material, and so is"
                  + " its stress.");
          SolidDeck deck = new SolidDeck(part, cases, text);
          deck.nodes(progress);
          deck.elements(progress);
          deck.steps(progress);
          text.finish();
        });
  }

  /**
   * The mesh's corner at each place of a brick, which goes round its lower face and then its upper.
   */
  static int cornerAt(int place) {
    return place ^ place >> 1 & 1;
  }

  /** A piece that no case holds would only make the matrix singular. */
  private boolean isWanted(int node) {
    return cases.isEmpty() || cases.stream().anyMatch(loads -> !loads.restraints().isLoose(node));
  }

  private void nodes(Progress progress) throws IOException {
    text.line("*NODE", "NSET=NODES");
    for (int node = 0; node < mesh.nodeCount(); node++) {
      progress.checkCancelled();
      if (isWanted(node)) {
        Vec3 position = mesh.position(node);
        text.line(node + 1, position.x(), position.y(), position.z());
      }
    }
  }

  private void elements(Progress progress) throws IOException {
    Map<Grade, IntList> grades = new LinkedHashMap<>();
    for (int voxel = 0; voxel < mesh.voxelCount(); voxel++) {
      if (isWanted(mesh.node(voxel, 0))) {
        // Three digits hold a resolved model's fractions exactly.
        double unit = Math.pow(10, Math.floor(Math.log10(mesh.fraction(voxel))) - 2);
        grades
            .computeIfAbsent(
                new Grade(mesh.material(voxel), unit * Math.rint(mesh.fraction(voxel) / unit)),
                grade -> new IntList())
            .add(voxel);
      }
    }
    int number = 0;
    int done = 0;
    for (Map.Entry<Grade, IntList> grade : grades.entrySet()) {
      String set = "GRADE" + ++number;
      text.line("*ELEMENT", "TYPE=C3D8", "ELSET=" + set);
      for (int voxel : grade.getValue().toArray()) {
        progress.checkCancelled();
        text.line(
            IntStream.range(-1, 8)
                .mapToObj(place -> 1 + (place < 0 ? voxel : mesh.node(voxel, cornerAt(place))))
                .toArray());
        done++;
      }
      progress.report(done, mesh.voxelCount());
      text.line("*MATERIAL", "NAME=" + set);
      elastic(grade.getKey());
      text.line("*SOLID SECTION", "ELSET=" + set, "MATERIAL=" + set);
    }
  }

  /** The first of a mesh's materials is the solid one. */
  private void elastic(Grade grade) throws IOException {
    if (grade.material == 0) {
      text.line("*ELASTIC");
      text.line(grade.fraction * part.material().youngsModulus(), part.material().poissonsRatio());
      return;
    }
    Elasticity tensor = mesh.materials().get(grade.material);
    List<Object> constants = new ArrayList<>();
    for (int column = 0; column < 6; column++) {
      for (int row = 0; row <= column; row++) {
        constants.add(grade.fraction * tensor.get(COMPONENTS[row], COMPONENTS[column]));
      }
    }
    text.line("*ELASTIC", "TYPE=ANISO");
    lines(constants.toArray());
  }

  private void lines(Object[] numbers) throws IOException {
    for (int from = 0; from < numbers.length; from += NUMBERS_A_LINE) {
      text.line(Arrays.copyOfRange(numbers, from, Math.min(numbers.length, from + NUMBERS_A_LINE)));
    }
  }

  private void steps(Progress progress) throws IOException {
    if (cases.isEmpty()) {
      text.comment("No load case: add supports, loads and a step.");
    }
    List<List<String>> sets = new ArrayList<>();
    for (SolidLoads loads : cases) {
      List<String> names = new ArrayList<>();
      for (Map.Entry<ZoneCondition.Restraint, int[]> zone : loads.restraints().nodes().entrySet()) {
        names.add(
            "CASE"
                + (sets.size() + 1)
                + "_ZONE"
                + (loads.loading().conditions().indexOf(zone.getKey()) + 1));
        text.comment(loads.loading().name() + ": " + zone.getKey().name());
        text.line("*NSET", "NSET=" + names.get(names.size() - 1));
        lines(Arrays.stream(zone.getValue()).mapToObj(node -> node + 1).toArray());
      }
      sets.add(names);
    }
    for (int index = 0; index < cases.size(); index++) {
      progress.checkCancelled();
      step(cases.get(index), sets.get(index));
    }
  }

  private void step(SolidLoads loads, List<String> sets) throws IOException {
    Restraints restraints = loads.restraints();
    text.comment("Load case " + loads.loading().name());
    text.line("*STEP");
    text.line("*STATIC");
    text.line("*BOUNDARY", "OP=NEW");
    for (int freedom = 0; freedom < 3 * mesh.nodeCount(); freedom++) {
      if (restraints.isHeld(freedom) || restraints.isLoose(freedom / 3) && isWanted(freedom / 3)) {
        text.line(
            freedom / 3 + 1, freedom % 3 + 1, freedom % 3 + 1, restraints.prescribed(freedom));
      }
    }
    text.line("*CLOAD", "OP=NEW");
    double[] forces = loads.forces(part);
    for (int freedom = 0; freedom < forces.length; freedom++) {
      if (forces[freedom] != 0) {
        text.line(freedom / 3 + 1, freedom % 3 + 1, forces[freedom]);
      }
    }
    text.line("*NODE PRINT", "NSET=NODES");
    text.line("U");
    for (String set : sets) {
      text.line("*NODE PRINT", "NSET=" + set, "TOTALS=ONLY");
      text.line("RF");
    }
    text.line("*NODE FILE");
    text.line("U");
    text.line("*EL FILE");
    text.line("S");
    text.line("*END STEP");
  }
}
