package org.strutwork.analysis.internal;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.analysis.internal.beam.Motions;
import org.strutwork.analysis.internal.statics.NodeLoads;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.testing.Programs;

/** Solves exported decks with CalculiX. */
public final class Calculix {
  private Calculix() {}

  /** For each step of a deck, the displacement of each joint by its number from 0. */
  public static List<Map<Integer, Vec3>> solve(Path deck) throws IOException {
    String job = deck.getFileName().toString().replace(".inp", "");
    Programs.Result run =
        Programs.run(Programs.command("ccx", "-i", job).directory(deck.getParent().toFile()))
            .assertSuccess();
    assertFalse(run.out().contains("*ERROR"), run.out());
    List<Map<Integer, Vec3>> steps = new ArrayList<>();
    for (String line : Files.readAllLines(deck.resolveSibling(job + ".dat"))) {
      String[] words = line.strip().split("\\s+");
      if (words[0].equals("displacements")) {
        steps.add(new HashMap<>());
      } else if (words.length == 4) {
        steps
            .get(steps.size() - 1)
            .put(
                Integer.parseInt(words[0]) - 1,
                new Vec3(
                    Double.parseDouble(words[1]),
                    Double.parseDouble(words[2]),
                    Double.parseDouble(words[3])));
      }
    }
    return steps;
  }

  /** The work of a case's forces over CalculiX's displacements. */
  public static double compliance(
      BeamFrame frame, NodeLoads loads, Map<Integer, Vec3> displacements) {
    double[] forces = loads.forces(frame, Frames.METAL);
    return displacements.entrySet().stream()
        .mapToDouble(joint -> joint.getValue().dot(Motions.translation(forces, joint.getKey())))
        .sum();
  }
}
