package org.strutwork.ui.editor.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.strutwork.design.Finding;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Plate;
import org.strutwork.model.Strut;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.ElementForm;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;

/** A design's elements, except the nodes and struts, which have tables. */
final class ModelTree {
  private static final List<EReference> TOP_LEVEL =
      List.of(
          Literals.DESIGN__ITEMS,
          Literals.DESIGN__PARTS,
          Literals.DESIGN__SKELETONS,
          Literals.DESIGN__REGIONS,
          Literals.DESIGN__PROFILES,
          Literals.DESIGN__CELLS,
          Literals.DESIGN__LOAD_CASES,
          Literals.DESIGN__PARAMETERS,
          Literals.DESIGN__MATERIAL,
          Literals.DESIGN__ANALYSIS,
          Literals.DESIGN__OPTIMISATION,
          Literals.DESIGN__PRINTABILITY,
          Literals.DESIGN__SUPPORTS,
          Literals.DESIGN__PLATE,
          Literals.DESIGN__SLICING,
          Literals.DESIGN__SCANNING,
          Literals.DESIGN__PRINTER);

  private final OpenDesign design;
  private final TreeViewer viewer;
  private final TreeFolds folds;
  private boolean following;

  ModelTree(Composite parent, OpenDesign design) {
    this.design = design;
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    viewer.setUseHashlookup(true);
    Content content = new Content();
    viewer.setContentProvider(content);
    folds = new TreeFolds(viewer, content);
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    viewer.setInput(design);
    follow();
    viewer.addSelectionChangedListener(event -> picked());
    Coalesced refresh = new Coalesced(viewer.getTree(), this::follow);
    design.listen(
        viewer.getTree(),
        () -> refresh.request(),
        DesignChange.MODEL,
        DesignChange.SELECTION,
        DesignChange.SNAPSHOT);
  }

  Control control() {
    return viewer.getControl();
  }

  private void picked() {
    if (!following) {
      design.select(viewer.getStructuredSelection().stream().map(EObject.class::cast).toList());
    }
  }

  private void follow() {
    following = true;
    viewer.refresh();
    folds.restore();
    List<EObject> rows =
        design.selectionInBrief().stream().map(ModelTree::rowOf).distinct().toList();
    if (!Set.copyOf(rows)
        .equals(viewer.getStructuredSelection().stream().collect(Collectors.toSet()))) {
      rows.forEach(folds::reveal);
      viewer.setSelection(new StructuredSelection(rows), true);
    }
    following = false;
  }

  /** The element itself, or the nearest one above it that the tree shows. */
  private static EObject rowOf(EObject element) {
    EObject parent = element.eContainer();
    if (parent == null) {
      return element;
    }
    if (parent instanceof Strut || Elements.isNodeOrStrut(element)) {
      return rowOf(parent);
    }
    return ElementForm.hostOf(element);
  }

  private static List<Object> childrenOf(EObject parent, List<EReference> holders) {
    List<Object> children = new ArrayList<>();
    for (EReference holder : holders) {
      if (holder.getEContainingClass() != Literals.GRAPH && !ElementForm.isInline(holder)) {
        children.addAll(
            parent.eGet(holder) instanceof List<?> many ? many : List.of(parent.eGet(holder)));
      }
    }
    return children;
  }

  /** The design's own row stands beside its children, which saves a level of indentation. */
  @NonNullByDefault({})
  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return Stream.concat(
              Stream.of(design.model()),
              childrenOf(design.model(), TOP_LEVEL).stream()
                  .filter(row -> !(row instanceof Plate && design.model().getItems().isEmpty())))
          .toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
      EObject element = (EObject) row;
      return row instanceof Design
          ? new Object[0]
          : childrenOf(element, element.eClass().getEAllContainments()).toArray();
    }

    @Override
    public boolean hasChildren(Object row) {
      return getChildren(row).length > 0;
    }

    @Override
    public Object getParent(Object row) {
      return row instanceof EObject element && !(element.eContainer() instanceof Design)
          ? element.eContainer()
          : null;
    }
  }

  @NonNullByDefault({})
  private final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object row) {
      EObject element = (EObject) row;
      return new StyledString(ElementLabels.name(element))
          .append("  " + ElementLabels.summary(element), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object row) {
      List<Finding> problems =
          design.problems().stream().filter(found -> rowOf(found.element()) == row).toList();
      if (!problems.isEmpty()) {
        return Widgets.severity(problems.stream().anyMatch(Finding::isError));
      }
      return Icons.image(viewer.getTree(), ElementLabels.icon(((EObject) row).eClass()));
    }
  }
}
