package org.strutwork.ui.help.internal;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.ui.help.internal.pages.Address;
import org.strutwork.ui.internal.ActiveDesign;
import org.strutwork.ui.internal.ExtensionIds;

/** Which section of the manual explains what the user is working on. */
public final class Topics {
  private static final String ANALYSIS = "org.strutwork.ui.analysis.";
  private static final String GENERAL = "workbench.md";

  /** By the id of a view, the title of a dialog, or that of a tab in the editor. */
  private static final Map<String, String> PLACES =
      Map.ofEntries(
          entry(ExtensionIds.VIEW_3D, "views.md#3d"),
          entry(ExtensionIds.LAYER_VIEW, "views.md#layers"),
          entry(ExtensionIds.CURVE_VIEW, "views.md#curves"),
          entry(ExtensionIds.GALLERY_VIEW, "views.md#gallery"),
          entry(ExtensionIds.CELL_VIEW, "cells.md#drawing-a-cell-of-your-own"),
          entry(ExtensionIds.SLICE_VIEW, "workbench.md#exporting"),
          entry(ANALYSIS + "loads", "analysis.md#supports-and-loads"),
          entry(ANALYSIS + "results", "analysis.md#the-analysis-perspective"),
          entry(ANALYSIS + "optimisation", "optimisation.md#optimisation"),
          entry(ANALYSIS + "printability", "printability.md"),
          entry(ANALYSIS + "pores", "optimisation.md#pores"),
          entry(ANALYSIS + "overview", "overview.md"),
          entry(ANALYSIS + "plate", "builds.md#in-the-workbench"),
          entry(ANALYSIS + "orientation", "builds.md#orientation"),
          entry(IPageLayout.ID_PROJECT_EXPLORER, "workbench.md#projects-and-files"),
          entry(IPageLayout.ID_PROBLEM_VIEW, "lattice-format.md#validation"),
          entry("Nodes", "workbench.md#editing"),
          entry("Struts", "workbench.md#editing"),
          entry("Segments", "lattice-format.md#profiles"),
          entry("New Design", "workbench.md#starting-a-design"),
          entry("New Project", "workbench.md#projects-and-files"),
          entry("Examples", "../examples/README.md"),
          entry("Import", "formats.md"),
          entry("Export Slices", "workbench.md#exporting"),
          entry("Export Mesh", "workbench.md#exporting"),
          entry("Export Skeleton", "command-line.md#mesh-and-export"),
          entry("Pack Design", "workbench.md#sending-a-design-on"),
          entry("Grade by Stress", "optimisation.md#stresses-from-another-solver"),
          entry("Quick Fix", "lattice-format.md#validation"),
          entry("Unsaved Edits", "workbench.md#editing"),
          entry("Preferences", "workbench.md#preferences"));

  /** The first that fits counts, so a special kind stands before its general one. */
  private static final List<Map.Entry<EClass, String>> ELEMENTS =
      List.of(
          entry(Literals.DESIGN, "workbench.md#editing"),
          entry(Literals.PARAMETER, "parameters.md"),
          entry(Literals.PROFILE, "lattice-format.md#profiles"),
          entry(Literals.PROFILE_SEGMENT, "lattice-format.md#profiles"),
          entry(Literals.FACE_SET, "faces.md#choosing-faces"),
          entry(Literals.WALL_GEOMETRY, "faces.md#walls-drains-and-copies"),
          entry(Literals.DRAIN_GEOMETRY, "faces.md#walls-drains-and-copies"),
          entry(Literals.COPY_PATTERN, "faces.md#walls-drains-and-copies"),
          entry(Literals.PART, "lattice-format.md#parts-and-regions"),
          entry(Literals.REGION, "lattice-format.md#parts-and-regions"),
          entry(Literals.SHEET_FILL, "sheets.md"),
          entry(Literals.TETRAHEDRAL_FILL, "faces.md#tetrahedra"),
          entry(Literals.LATTICE, "lattice-format.md#fills-and-skeletons"),
          entry(Literals.CUSTOM_CELL, "cells.md#drawing-a-cell-of-your-own"),
          entry(Literals.GRADATION, "lattice-format.md#gradations"),
          entry(Literals.MATERIAL, "lattice-format.md#material-and-loads"),
          entry(Literals.LOAD_CASE, "analysis.md#supports-and-loads"),
          entry(Literals.ANALYSIS, "analysis.md#which-model"),
          entry(Literals.OPTIMISATION, "optimisation.md#optimisation"),
          entry(Literals.PRINTABILITY, "printability.md#limits"),
          entry(Literals.SUPPORTS, "builds.md#supports"),
          entry(Literals.PLATE, "builds.md#builds"),
          entry(Literals.ITEM, "builds.md#builds"),
          entry(Literals.SLICING, "lattice-format.md#settings"),
          entry(Literals.PRINTER, "resin.md#settings"),
          entry(Literals.SCANNING, "scan-paths.md#the-process"));

  /** The parts that show the form or the tree of the selected element. */
  private static final List<String> FOLLOWERS =
      List.of(ExtensionIds.DESIGN_EDITOR, IPageLayout.ID_OUTLINE, IPageLayout.ID_PROP_SHEET);

  private Topics() {}

  public static Optional<Address> of(String place) {
    return Optional.ofNullable(PLACES.get(place)).map(Topics::address);
  }

  public static List<Address> all() {
    return Stream.concat(PLACES.values().stream(), ELEMENTS.stream().map(Map.Entry::getValue))
        .map(Topics::address)
        .toList();
  }

  /** The topic of a dialog, or else of the active part of the window. */
  static Address in(Shell shell, IWorkbenchWindow window) {
    IWorkbenchPage page = window.getActivePage();
    Optional<Address> topic =
        shell != window.getShell() || page == null ? of(shell.getText()) : ofActivePart(page);
    return topic.orElse(address(GENERAL));
  }

  private static Optional<Address> ofActivePart(IWorkbenchPage page) {
    IWorkbenchPartReference part = page.getActivePartReference();
    if (part == null) {
      return Optional.empty();
    }
    if (part.getId().equals(ExtensionIds.DESIGN_EDITOR)) {
      Optional<Address> table = ofTabs(page.getWorkbenchWindow().getShell()).findFirst();
      if (table.isPresent()) {
        return table;
      }
    }
    return FOLLOWERS.contains(part.getId())
        ? ActiveDesign.in(page)
            .flatMap(design -> design.selection().stream().findFirst())
            .flatMap(Topics::ofElement)
        : of(part.getId());
  }

  /** The topics of the tabs that are in front. An empty table has nothing that takes the focus. */
  private static Stream<Address> ofTabs(Control control) {
    if (control instanceof CTabFolder tabs
        && tabs.getSelection() != null
        && PLACES.containsKey(tabs.getSelection().getText())) {
      return of(tabs.getSelection().getText()).stream();
    }
    return control instanceof Composite parent
        ? Stream.of(parent.getChildren()).filter(Control::isVisible).flatMap(Topics::ofTabs)
        : Stream.empty();
  }

  /** An element without a section of its own is explained with the one that holds it. */
  private static Optional<Address> ofElement(EObject element) {
    return ELEMENTS.stream()
        .filter(kind -> kind.getKey().isInstance(element))
        .findFirst()
        .map(kind -> address(kind.getValue()))
        .or(() -> Optional.ofNullable(element.eContainer()).flatMap(Topics::ofElement));
  }

  private static Address address(String link) {
    return new Address("docs/" + GENERAL, "").resolve(link).orElseThrow();
  }
}
