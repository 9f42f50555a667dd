package org.strutwork.design.internal.validation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.design.internal.elements.StrutPaths;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.model.CustomCell;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Graph;
import org.strutwork.model.Identified;
import org.strutwork.model.Part;
import org.strutwork.model.Strut;

/** The rules for the nodes and struts of a skeleton or a unit cell. */
final class GraphRules {
  private GraphRules() {}

  static void check(EObject element, Findings findings) {
    if (!(element instanceof Graph graph)) {
      return;
    }
    DesignRules.ids(
        Stream.<Identified>concat(graph.getNodes().stream(), graph.getStruts().stream()).toList(),
        findings);
    if (graph.getStruts().isEmpty()) {
      findings.warn(Code.EMPTY, graph, null, "it has no struts. Add some, or remove it.");
    }
    List<Strut> struts = StrutFaults.joined(graph);
    StrutFaults faults = StrutFaults.of(struts);
    faults.zeroLength().stream()
        .forEach(
            index ->
                findings.warn(
                    Code.ZERO_LENGTH_STRUT,
                    struts.get(index),
                    null,
                    "it has zero length, and is left out. Move one of its nodes, or remove it."));
    String effect = graph instanceof CustomCell ? "" : ", and their fields add up to a thicker one";
    faults.duplicate().stream()
        .forEach(
            index ->
                findings.warn(
                    Code.DUPLICATE_STRUT,
                    struts.get(index),
                    null,
                    "it is a duplicate of an earlier strut" + effect + ". Remove it."));
    if (graph instanceof ExplicitSkeleton skeleton && mindsDangling(skeleton)) {
      faults.dangling().stream()
          .forEach(
              index ->
                  findings.warn(
                      Code.DANGLING_STRUT,
                      struts.get(index),
                      null,
                      "it is dangling: no other strut meets one of its ends. Join it, remove it, or"
                          + " set removeDangling."));
    }
    if (graph instanceof CustomCell cell && !struts.isEmpty()) {
      findings.attempt(
          Code.BAD_CELL,
          cell,
          () -> {
            if (!UnitCells.of(cell).joinsUp()) {
              findings.warn(
                  Code.BAD_CELL,
                  cell,
                  null,
                  "its copies do not join into one piece. Add struts that link it to its neighbours"
                      + " along x, y and z.");
            }
          });
      for (Strut strut : struts) {
        if (StrutPaths.isCurved(strut)) {
          findings.error(
              Code.BAD_CELL,
              strut,
              null,
              "the struts of a cell bend only with its map. Remove its tangents, or make it of"
                  + " several struts.");
        }
        if (strut.getRadius() != null
            || strut.getProfile() != null
            || !strut.getSegments().isEmpty()) {
          findings.warn(
              Code.BAD_CELL,
              strut,
              null,
              "its own radius, profile or segments are not used, because a fill sizes all its"
                  + " struts. Remove them.");
        }
      }
    }
  }

  /** In a part, a free end is usually where the surface cuts the strut or the skin holds it. */
  static boolean mindsDangling(org.strutwork.model.Skeleton skeleton) {
    return !skeleton.isRemoveDangling() && !(skeleton.eContainer() instanceof Part);
  }
}
