package org.strutwork.ui.internal.forms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Node;
import org.strutwork.model.Parameter;
import org.strutwork.model.internal.meta.Meta;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.NumberPlace;
import org.strutwork.model.internal.support.ParameterEdits;
import org.strutwork.ui.internal.Coalesced;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.OpenDesign;

/** A scrolling form that edits one or more elements, and keeps up with their design. */
public final class ElementForm {
  /** Wider than this, a number is lost between its label and its unit. */
  private static final int WIDEST_CHARACTERS = 85;

  private static final int SCROLL_BAR_ROOM = 8;
  private static final int MOST_USES_LISTED = 30;

  private final Composite frame;
  private final ScrolledComposite scroller;
  private final MessageBar bar;
  private final List<Field> fields = new ArrayList<>();

  private final Consumer<DesignChange> listener = this::designChanged;
  private final Coalesced refresh;
  private final Coalesced reflow;
  private Composite body;
  private int shownHeight;
  private Optional<Label> footnote = Optional.empty();
  private Optional<OpenDesign> design = Optional.empty();
  private List<EObject> elements = List.of();
  private Function<List<EObject>, FormPlan> planner = FormPlan::of;

  public ElementForm(Composite parent) {
    frame = new Composite(parent, SWT.NONE);
    scroller = new ScrolledComposite(frame, SWT.V_SCROLL);
    // A bar that shows only under the pointer would hide that the form goes on.
    scroller.setScrollbarsMode(SWT.NONE);
    bar = new MessageBar(scroller);
    frame.addListener(SWT.Resize, event -> scroller.setBounds(frame.getClientArea()));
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

  /** The element whose form shows one of this one's values. */
  public static EObject hostOf(EObject element, EStructuralFeature feature) {
    return element instanceof Design design && FormRules.ADVANCED.features().contains(feature)
        ? design.getSlicing()
        : hostOf(element);
  }

  public Control control() {
    return frame;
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
    reflow.request();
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
      if (plan.features().contains(Literals.PARAMETER__VALUE)) {
        footnote = Optional.of(Widgets.note(body, ""));
        Widgets.span(footnote.get());
      }
      scroller.setOrigin(0, 0);
    }
    for (int i = 0; i < fields.size(); i++) {
      fields.get(i).bind(plan.rows().get(i).slot());
    }
    footnote.ifPresent(label -> Widgets.setText(label, footnote()));
    reflow.request();
  }

  /** The fields' messages, and the problems that belong to no field, most urgent first. */
  private List<MessageBar.Message> messages() {
    List<Field> urgentFirst = fields.stream().sorted(Comparator.comparing(Field::urgency)).toList();
    List<MessageBar.Message> messages = new ArrayList<>();
    urgentFirst.forEach(field -> field.message().ifPresent(messages::add));
    List<EStructuralFeature> shown = fields.stream().map(field -> field.slot.feature()).toList();
    design.stream()
        .flatMap(owner -> owner.problems().stream())
        .filter(found -> found.feature().filter(shown::contains).isEmpty())
        .filter(found -> elements.size() == 1 && hostOf(found.element()) == elements.get(0))
        .map(MessageBar.Message::of)
        .forEach(messages::add);
    if (urgentFirst.stream()
        .noneMatch(
            field -> field.urgency() != Field.Urgency.ELSEWHERE && field.message().isPresent())) {
      messages.sort(Comparator.comparing(message -> !message.error()));
    }
    return messages;
  }

  /** Under a parameter: what follows it. */
  private String footnote() {
    if (elements.size() != 1 || !(elements.get(0) instanceof Parameter parameter)) {
      return "";
    }
    List<NumberPlace> uses = ParameterEdits.uses(parameter);
    if (uses.isEmpty()) {
      return "No field uses it yet.";
    }
    return uses.stream()
        .limit(MOST_USES_LISTED)
        .map(place -> Meta.label(place.attribute()) + " of " + Elements.describe(place.element()))
        .distinct()
        .collect(
            Collectors.joining(
                "\n", "Used by:\n", uses.size() > MOST_USES_LISTED ? "\nand others" : ""));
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
    footnote = Optional.empty();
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
    // The scroll bar lies over the margin, so that no field moves when it comes or goes.
    int width = scroller.getSize().x;
    int widest = new PixelConverter(body).convertWidthInCharsToPixels(WIDEST_CHARACTERS);
    ((GridLayout) body.getLayout()).marginRight = Math.max(SCROLL_BAR_ROOM, width - widest);
    scroller.setMinWidth(width);
    body.layout(true, true);
    bar.show(messages());
    bar.place();
    Rectangle area = scroller.getClientArea();
    int needed = body.computeSize(width, SWT.DEFAULT).y + bar.height();
    // A form that is scrolled to its end must not slide back when a message goes.
    int scrolled = scroller.getOrigin().y;
    scroller.setMinHeight(
        scrolled > 0 && area.height == shownHeight
            ? Math.max(needed, scrolled + area.height)
            : needed);
    shownHeight = area.height;
  }
}
