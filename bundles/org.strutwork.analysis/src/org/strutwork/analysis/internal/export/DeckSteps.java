package org.strutwork.analysis.internal.export;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.statics.NodeLoads;
import org.strutwork.analysis.internal.statics.ZoneCondition;

/** A deck's load cases: a node set for each condition, and a static step for each case. */
record DeckSteps(BeamFrame frame, BulkMaterial material, IntPredicate wanted, DeckText text) {
  private static final int NODES_A_LINE = 10;

  void write(List<NodeLoads> cases) throws IOException {
    if (cases.isEmpty()) {
      text.comment("No load case: add supports, loads and a step.");
    }
    for (int index = 0; index < cases.size(); index++) {
      NodeLoads loads = cases.get(index);
      List<ZoneCondition> conditions = loads.loading().conditions();
      for (int i = 0; i < conditions.size(); i++) {
        text.comment(loads.loading().name() + ": " + conditions.get(i).name());
        text.line("*NSET", "NSET=CASE" + (index + 1) + "_ZONE" + (i + 1));
        Object[] nodes = loads.nodes(conditions.get(i)).mapToObj(node -> node + 1).toArray();
        for (int from = 0; from < nodes.length; from += NODES_A_LINE) {
          text.line(Arrays.copyOfRange(nodes, from, Math.min(nodes.length, from + NODES_A_LINE)));
        }
      }
    }
    for (NodeLoads loads : cases) {
      step(loads);
    }
  }

  private void step(NodeLoads loads) throws IOException {
    text.comment("Load case " + loads.loading().name());
    text.line("*STEP");
    text.line("*STATIC");
    text.line("*BOUNDARY", "OP=NEW");
    for (int unknown : loads.fixed().stream().filter(each -> wanted.test(each / SIDE)).toArray()) {
      text.line(
          unknown / SIDE + 1, unknown % SIDE + 1, unknown % SIDE + 1, loads.prescribed(unknown));
    }
    text.line("*CLOAD", "OP=NEW");
    double[] forces = loads.forces(frame, material);
    for (int unknown = 0; unknown < forces.length; unknown++) {
      if (forces[unknown] != 0) {
        text.line(unknown / SIDE + 1, unknown % SIDE + 1, forces[unknown]);
      }
    }
    text.line("*NODE PRINT", "NSET=JOINTS");
    text.line("U");
    text.line("*NODE FILE");
    text.line("U");
    text.line("*EL FILE");
    text.line("S");
    text.line("*END STEP");
  }
}
