package org.strutwork.design.internal.study;

import java.util.List;
import org.strutwork.core.StrutworkException;
import org.strutwork.model.Design;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.support.Bindings;
import org.strutwork.model.internal.support.ParameterEdits;
import org.strutwork.model.internal.support.Parameters;

/** Keeps a design valid when optimisation replaces elements that its parameters point into. */
public final class ParameterTargets {
  private ParameterTargets() {}

  /** Removes the targets that no longer exist, and the parameters that are left with none. */
  public static void dropStale(Design design) {
    for (Parameter parameter : List.copyOf(design.getParameters())) {
      if (parameter.getTargets() == null) {
        continue;
      }
      List<String> targets = List.of(parameter.getTargets().strip().split("\\s+"));
      List<String> alive = targets.stream().filter(path -> exists(design, path)).toList();
      if (alive.isEmpty()) {
        // Numbers that followed it stay as they are.
        ParameterEdits.uses(parameter).forEach(Bindings::unbind);
        design.getParameters().remove(parameter);
      } else if (!alive.equals(targets)) {
        parameter.setTargets(String.join(" ", alive));
      }
    }
  }

  private static boolean exists(Design design, String path) {
    try {
      Parameters.get(design, path);
      return true;
    } catch (StrutworkException gone) {
      return false;
    }
  }
}
