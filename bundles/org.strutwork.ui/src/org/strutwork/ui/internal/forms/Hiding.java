package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.strutwork.model.Lattice;
import org.strutwork.model.Part;
import org.strutwork.model.Region;
import org.strutwork.model.RegionKind;
import org.strutwork.model.SheetFill;
import org.strutwork.model.SupportStyle;
import org.strutwork.model.Supports;
import org.strutwork.ui.internal.OpenDesign;

/** The menu entries that hide elements in the 3D view, and show them again. */
public final class Hiding {
  private Hiding() {}

  /** Those that apply to the selection. */
  public static List<IAction> actions(OpenDesign design) {
    List<EObject> chosen = design.selection().stream().filter(Hiding::hasMaterial).toList();
    Set<EObject> hidden = design.hidden();
    List<IAction> actions = new ArrayList<>();
    if (!chosen.isEmpty()) {
      boolean shows = hidden.containsAll(chosen);
      Set<EObject> next = new HashSet<>(hidden);
      chosen.forEach(shows ? next::remove : next::add);
      String what = chosen.size() == 1 ? "“" + ElementLabels.name(chosen.get(0)) + "”" : "These";
      actions.add(action((shows ? "Show " : "Hide ") + what + " in 3D", design, next));
    }
    if (!hidden.isEmpty()) {
      actions.add(action("Show All in 3D", design, Set.of()));
    }
    return actions;
  }

  private static boolean hasMaterial(EObject element) {
    return element instanceof Part
        || element instanceof Lattice
        || element instanceof SheetFill
        || element instanceof Supports supports && supports.getStyle() != SupportStyle.NONE
        || element instanceof Region region && region.getKeep() == RegionKind.SOLID;
  }

  private static IAction action(String text, OpenDesign design, Set<EObject> hidden) {
    return new Action(text) {
      @Override
      public void run() {
        design.setHidden(hidden);
      }
    };
  }
}
