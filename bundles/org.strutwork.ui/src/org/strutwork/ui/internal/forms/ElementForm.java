package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.Finding;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Node;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.OpenDesign;

/** A scrolling form that edits one or more elements, and keeps up with their design. */
public final class ElementForm {
  /** Wider than this, a number is lost between its label and its unit. */
  private static final int WIDEST_CHARACTERS = 85;

  private final ScrolledComposite scroller;
  private final List<Field> fields = new ArrayList<>();
  private final List<FormMessage> remarks = new ArrayList<>();
  private final Consumer<DesignChange> listener = this::designChanged;
  private final Coalesced refresh;
  private final Coalesced reflow;
  private Composite body;
  private Optional<OpenDesign> design = Optional.empty();
  private List<EObject> elements = List.of();
  private Function<List<EObject>, FormPlan> planner = FormPlan::of;

  public ElementForm(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    refresh = new Coalesced(scroller, this::refresh);
    reflow = new Coalesced(scroller, this::reflow);
    body = newBody();
    scroller.addListener(SWT.Resize, event -> reflow());
    scroller.addListener(
        SWT.Dispose, event -> design.ifPresent(shown -> shown.removeListener(listener)));
  }

  /** Whether a child, such as a part's geometry, is edited within its parent's form. */
  public static boolean isInline(@Nullable EStructuralFeature feature) {
    return feature instanceof EReference holder
        && holder.isContainment()
        && !holder.isMany()
        && holder.getEContainingClass() != Literals.DESIGN;
  }

  /** The element whose form shows this one. */
  public static EObject hostOf(EObject element) {
    return isInline(element.eContainmentFeature()) ? element.eContainer() : element;
  }

  public Control control() {
    return scroller;
  }

  /** Edits together what these elements have in common. */
  public void show(OpenDesign owner, List<? extends EObject> shown) {
    show(owner, shown, FormPlan::of);
  }

  /** Edits different elements one under another, each under the name of its kind. */
  public void showEach(OpenDesign owner, List<? extends EObject> shown) {
    show(owner, shown, FormPlan::ofEach);
  }

  /** Lets go of the design. */
  public void clear() {
    design.ifPresent(shown -> shown.removeListener(listener));
    design = Optional.empty();
    elements = List.of();
    body = newBody();
  }

  /** Puts the cursor in a feature's field, if there is one. */
  public void focus(EStructuralFeature feature) {
    refresh();
    fields.stream()
        .filter(field -> field.slot.feature() == feature)
        .findFirst()
        .ifPresent(field -> field.input().setFocus());
  }

  private void show(
      OpenDesign owner, List<? extends EObject> shown, Function<List<EObject>, FormPlan> plan) {
    if (!design.equals(Optional.of(owner))) {
      clear();
      design = Optional.of(owner);
      owner.addListener(listener);
    }
    elements = List.copyOf(shown);
    planner = plan;
    refresh.request();
  }

  private void designChanged(DesignChange change) {
    if (change == DesignChange.MODEL || change == DesignChange.SNAPSHOT) {
      refresh.request();
    }
  }

  private void refresh() {
    if (design.isEmpty()) {
      return;
    }
    FormPlan plan = elements.isEmpty() ? new FormPlan(List.of()) : planner.apply(elements);
    if (!plan.features().equals(fields.stream().map(field -> field.slot.feature()).toList())) {
      body = newBody();
      for (FormPlan.Row row : plan.rows()) {
        if (!row.heading().isEmpty()) {
          Widgets.heading(body, row.heading());
        }
        fields.add(newField(new Field.Place(body, design.get(), row.slot(), reflow::request)));
      }
      reflow.request();
    }
    for (int i = 0; i < fields.size(); i++) {
      fields.get(i).bind(plan.rows().get(i).slot());
    }
    showRemarks(design.get(), plan);
  }

  /** Shows at the top the problems that belong to no field. */
  private void showRemarks(OpenDesign owner, FormPlan plan) {
    List<Finding> general =
        owner.problems().stream()
            .filter(found -> found.feature().filter(plan.features()::contains).isEmpty())
            .filter(found -> elements.size() == 1 && hostOf(found.element()) == elements.get(0))
            .limit(3)
            .toList();
    if (!general.stream()
        .map(Finding::message)
        .toList()
        .equals(remarks.stream().map(FormMessage::text).toList())) {
      remarks.forEach(FormMessage::dispose);
      remarks.clear();
      general.forEach(
          found -> remarks.add(new FormMessage(body, found.message(), found.isError())));
      remarks.forEach(FormMessage::moveToTop);
      reflow.request();
    }
  }

  private static Field newField(Field.Place place) {
    EStructuralFeature feature = place.slot().feature();
    Class<?> type = feature.getEType().getInstanceClass();
    if (type == boolean.class) {
      return new FlagField(place);
    } else if (type == Vec3.class) {
      return new VectorField(place);
    }
    // Nodes are too many for a list, so their ids are typed.
    boolean few =
        feature.getEType() instanceof EEnum || feature instanceof EReference && type != Node.class;
    return few ? new ChoiceField(place) : new TextField(place);
  }

  private Composite newBody() {
    Control old = scroller.getContent();
    fields.clear();
    remarks.clear();
    if (old != null) {
      old.dispose();
    }
    Composite made = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults()
        .numColumns(Field.COLUMNS)
        .margins(10, 8)
        .spacing(6, 4)
        .applyTo(made);
    scroller.setContent(made);
    return made;
  }

  private void reflow() {
    int widest = new PixelConverter(body).convertWidthInCharsToPixels(WIDEST_CHARACTERS);
    ((GridLayout) body.getLayout()).marginRight =
        Math.max(0, scroller.getClientArea().width - widest);
    body.layout(true, true);
    scroller.setMinHeight(body.computeSize(scroller.getClientArea().width, SWT.DEFAULT).y);
  }
}
