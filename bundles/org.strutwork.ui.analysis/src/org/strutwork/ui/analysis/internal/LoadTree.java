package org.strutwork.ui.analysis.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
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
import org.strutwork.model.Condition;
import org.strutwork.model.Design;
import org.strutwork.model.LoadCase;
import org.strutwork.ui.internal.Icons;
import org.strutwork.ui.internal.forms.ElementLabels;

/** A design's material and analysis settings, and its load cases with their conditions. */
final class LoadTree {
  private final TreeViewer viewer;
  private boolean following;

  LoadTree(Composite parent, Consumer<List<EObject>> picked) {
    viewer = new TreeViewer(parent, SWT.MULTI | SWT.V_SCROLL);
    viewer.setContentProvider(new Rows());
    viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    viewer.addSelectionChangedListener(
        event -> {
          if (!following) {
            picked.accept(
                event.getStructuredSelection().stream().map(EObject.class::cast).toList());
          }
        });
  }

  Control control() {
    return viewer.getControl();
  }

  void show(Design model, List<EObject> selected) {
    following = true;
    if (viewer.getInput() == model) {
      viewer.refresh();
    } else {
      viewer.setInput(model);
    }
    viewer.expandAll();
    viewer.setSelection(new StructuredSelection(selected), true);
    following = false;
  }

  void clear() {
    following = true;
    viewer.setInput(null);
    following = false;
  }

  @NonNullByDefault({})
  private static final class Rows implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      Design model = (Design) input;
      return Stream.concat(
              Stream.of(model.getMaterial(), model.getAnalysis()), model.getLoadCases().stream())
          .toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
      return row instanceof LoadCase loadCase ? loadCase.getConditions().toArray() : new Object[0];
    }

    @Override
    public boolean hasChildren(Object row) {
      return getChildren(row).length > 0;
    }

    @Override
    public Object getParent(Object row) {
      return row instanceof Condition condition ? condition.eContainer() : null;
    }
  }

  @NonNullByDefault({})
  private final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object row) {
      String summary =
          row instanceof Condition condition
              ? LoadPicture.summary(condition)
              : ElementLabels.summary((EObject) row);
      return new StyledString(ElementLabels.name((EObject) row))
          .append("  " + summary, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object row) {
      return Icons.image(viewer.getTree(), ElementLabels.icon(((EObject) row).eClass()));
    }
  }
}
