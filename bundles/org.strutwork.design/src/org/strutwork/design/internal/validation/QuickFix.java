package org.strutwork.design.internal.validation;

import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.Graph;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.ProfileSegment;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.Skeleton;
import org.strutwork.model.Slicing;
import org.strutwork.model.Strut;
import org.strutwork.model.WeightSegment;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.Ids;

/** A change to the model that removes a finding. An editor runs it as one undoable step. */
public record QuickFix(String label, Runnable edit) {
  /**
   * The fixes for a finding. They take its parts, so that the element may be from another copy of
   * the design.
   */
  public static List<QuickFix> offers(
      Finding.Code code, EObject element, Optional<EStructuralFeature> feature) {
    EObject holder = element instanceof Strut ? element.eContainer() : element;
    return switch (code) {
      case ZERO_LENGTH_STRUT ->
          removal(holder, "Remove all struts of no length", StrutFaults::zeroLength);
      case DUPLICATE_STRUT ->
          removal(holder, "Remove all duplicate struts", StrutFaults::duplicate);
      case DANGLING_STRUT ->
          holder instanceof Skeleton skeleton
              ? one("Leave dangling struts out", () -> skeleton.setRemoveDangling(true))
              : List.of();
      case UNUSED_VALUE ->
          feature
              .map(value -> one("Clear “" + Meta.label(value) + "”", () -> element.eUnset(value)))
              .orElse(List.of());
      case OUT_OF_RANGE, VERTICAL_TANGENT ->
          feature.map(value -> reset(element, value)).orElse(List.of());
      case BAD_SHARES -> one("Give the segments equal shares", () -> equalShares(element));
      case NEGATIVE_CURVE -> one("Flatten the segment's tangents", () -> flatten(element));
      case BAD_ID ->
          element instanceof Identified named && element.eContainer() != null
              ? one(
                  "Choose a free name",
                  () ->
                      named.setId(Ids.besides(Ids.scopeOf(named.eContainer(), named)).take(named)))
              : List.of();
      case TOO_THIN ->
          EcoreUtil.getRootContainer(element) instanceof Design design
              ? finer(design.getSlicing())
              : List.of();
      case THIN_WALL, COARSE_MESH, SHORT_STRUT ->
          EcoreUtil.getRootContainer(element) instanceof Design design
              ? keeping(code, design)
              : List.of();
      case REMOVED_STRUTS ->
          feature
              .map(
                  rule ->
                      one(
                          "Keep these struts",
                          () ->
                              element.eSet(
                                  rule,
                                  rule == Literals.LATTICE__TRIM ? rule.getDefaultValue() : false)))
              .orElse(List.of());
      case SUSPECT_UNIT ->
          feature.isPresent()
              ? Stream.of(FileUnit.INCH, FileUnit.M, FileUnit.CM, FileUnit.MM)
                  .map(
                      unit ->
                          new QuickFix(
                              "Set the unit to " + unit, () -> element.eSet(feature.get(), unit)))
                  .toList()
              : List.of();
      default -> List.of();
    };
  }

  private static List<QuickFix> one(String label, Runnable edit) {
    return List.of(new QuickFix(label, edit));
  }

  private static List<QuickFix> finer(Slicing slicing) {
    return StrutSizes.layersDecide(slicing)
        ? one("Halve the layer height", () -> slicing.setLayerHeight(slicing.getLayerHeight() / 2))
        : one("Halve the pixel size", () -> slicing.setPixelSize(slicing.getPixelSize() / 2));
  }

  /** The settings that keep material which would be lost. */
  private static List<QuickFix> keeping(Finding.Code code, Design design) {
    if (code == Finding.Code.SHORT_STRUT) {
      return one("Set the node bulge to 0", () -> design.setNodeBulge(0));
    }
    Slicing slicing = design.getSlicing();
    QuickFix voxels =
        new QuickFix(
            "Halve the voxel size",
            () ->
                slicing.setVoxelSize(
                    Objects.requireNonNullElse(slicing.getVoxelSize(), slicing.getPixelSize())
                        / 2));
    return code == Finding.Code.COARSE_MESH
        ? List.of(voxels)
        : List.of(
            new QuickFix(
                "Halve the layer height",
                () -> slicing.setLayerHeight(slicing.getLayerHeight() / 2)),
            new QuickFix(
                "Halve the pixel size", () -> slicing.setPixelSize(slicing.getPixelSize() / 2)),
            voxels);
  }

  private static List<QuickFix> reset(EObject element, EStructuralFeature feature) {
    if (!Meta.isValue(feature) || !element.eIsSet(feature)) {
      return List.of();
    }
    String name = "“" + Meta.label(feature) + "”";
    String usual = Values.format(feature.getDefaultValue());
    String label = usual.isEmpty() ? "Clear " + name : "Set " + name + " to " + usual;
    return one(label, () -> element.eUnset(feature));
  }

  private static List<QuickFix> removal(
      EObject holder, String label, Function<StrutFaults, BitSet> kind) {
    if (!(holder instanceof Graph graph)) {
      return List.of();
    }
    return one(
        label,
        () -> {
          List<Strut> struts = StrutFaults.joined(graph);
          graph
              .getStruts()
              .removeAll(
                  kind.apply(StrutFaults.of(struts)).stream()
                      .mapToObj(struts::get)
                      .collect(Collectors.toSet()));
        });
  }

  private static void equalShares(EObject element) {
    EObject holder = element instanceof ProfileSegment ? element.eContainer() : element;
    Elements.outline(holder, ProfileSegment.class).forEach(segment -> segment.setShare(1));
  }

  private static void flatten(EObject element) {
    if (element instanceof WeightSegment weights) {
      weights.setYa(Math.max(0, weights.getYa()));
      weights.setYb(Math.max(0, weights.getYb()));
      weights.setTheta1(0);
      weights.setTheta2(0);
    } else if (element instanceof RadiusSegment radii) {
      radii.setStartSlope(0);
      radii.setEndSlope(0);
    }
  }
}
