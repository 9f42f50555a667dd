package org.strutwork.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.swt.widgets.Widget;
import org.strutwork.core.Progress;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.Finding;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.provider.LatticeItemProviderAdapterFactory;
import org.strutwork.ui.internal.history.Gesture;
import org.strutwork.ui.internal.history.History;

/** A design that is open in an editor, with all that its views share. For the UI thread only. */
public final class OpenDesign {
  private final History history = new History(this::modelChanged);
  private final EditingDomain domain =
      new AdapterFactoryEditingDomain(new LatticeItemProviderAdapterFactory(), history);
  private final List<Consumer<DesignChange>> listeners = new CopyOnWriteArrayList<>();
  private final LiveCompiler compilation;
  private final Design model;
  private Path path;
  private List<EObject> selection;
  private List<EObject> selectionInBrief = List.of();
  private List<PlacedFinding> findings = List.of();
  private Optional<PlacedFinding> focused = Optional.empty();
  private Set<EObject> hidden = Set.of();
  private int layer;

  /** Takes over a model. This visits all of it, so it may be called on the thread that loads it. */
  public OpenDesign(Design model, Path path) {
    this.model = model;
    this.path = path;
    selection = List.of(model);
    compilation = new LiveCompiler(model, history, this::tell);
    history.watch(model);
    history.addCommandStackListener(event -> tell(DesignChange.HISTORY));
  }

  /** The live model. Change it only within {@link #edit} or a {@link Gesture}. */
  public Design model() {
    return model;
  }

  /** The file, against which the design's relative paths are resolved. */
  public Path path() {
    return path;
  }

  /** Follows the file when it is renamed or saved elsewhere. */
  public void movedTo(Path newPath) {
    path = newPath;
    recompile();
  }

  public EditingDomain domain() {
    return domain;
  }

  /** Makes any number of changes to the model as one command, named as in "Undo Add Fill". */
  public void edit(String label, Runnable change) {
    history.edit(label, change);
  }

  public Gesture begin(String label) {
    return history.begin(label);
  }

  public boolean isDirty() {
    return history.isSaveNeeded();
  }

  public void markSaved() {
    history.saveIsDone();
  }

  /** Elements of the live model; never none. */
  public List<EObject> selection() {
    return selection;
  }

  /**
   * The selection, with one node or strut standing for a run of them in one graph. It answers
   * quickly what kinds of thing are selected, and where.
   */
  public List<EObject> selectionInBrief() {
    if (selectionInBrief.isEmpty()) {
      List<EObject> unlike = new ArrayList<>(List.of(selection.get(0)));
      for (EObject element : selection.subList(1, selection.size())) {
        EObject last = unlike.get(unlike.size() - 1);
        if (element.eClass() != last.eClass()
            || element.eContainer() != last.eContainer()
            || !Elements.isNodeOrStrut(element)) {
          unlike.add(element);
        }
      }
      selectionInBrief = List.copyOf(unlike);
    }
    return selectionInBrief;
  }

  /** Selects elements in every view. Selecting nothing selects the design. */
  public void select(List<? extends EObject> elements) {
    List<EObject> next = elements.isEmpty() ? List.of(model) : List.copyOf(elements);
    if (!next.equals(selection)) {
      selection = next;
      selectionInBrief = List.of();
      tell(DesignChange.SELECTION);
    }
  }

  /** The last state of the design that compiled. It lags behind the model. */
  public Optional<Snapshot> snapshot() {
    return compilation.snapshot();
  }

  /**
   * The snapshot, or a newer state that still lacks its supports and filled voids. It is only for
   * looking at and pointing at.
   */
  public Optional<Snapshot> sketch() {
    return compilation.sketch();
  }

  /** The elements that the 3D view leaves out. They stay in the design, and in its slices. */
  public Set<EObject> hidden() {
    return hidden.stream()
        .filter(element -> EcoreUtil.isAncestor(model, element))
        .collect(Collectors.toSet());
  }

  public void setHidden(Set<EObject> elements) {
    hidden = Set.copyOf(elements);
    tell(DesignChange.VISIBILITY);
  }

  /** Why the newest state that was tried does not compile. */
  public Optional<String> failure() {
    return compilation.failure();
  }

  /** What validation found in the newest state that was tried, errors first. */
  public List<Finding> problems() {
    return compilation.problems();
  }

  /** The files that the newest state that was tried is made from. */
  public List<Path> inputs() {
    return compilation.inputs();
  }

  /** Work for another thread that compiles the design as it is by then, or refuses in words. */
  public Function<Progress, CompiledDesign> compiler() {
    Path file = path;
    return progress -> compilation.compile(file, progress);
  }

  /** Lets another thread read the live model. Edits wait meanwhile, so the window should too. */
  public <T> T read(Function<Design, T> reader) {
    return history.read(check -> reader.apply(model), Progress.NONE);
  }

  /** Whether a snapshot or failure for the present state is still to come. */
  public boolean isCompiling() {
    return compilation.isRunning();
  }

  /** Compiles again, as is needed when a file that the design refers to has changed. */
  public void recompile() {
    compilation.start(path);
  }

  /** The layer being looked at, from 0. It may be past the top after an edit. */
  public int layer() {
    return layer;
  }

  public void setLayer(int index) {
    if (index != layer) {
      layer = index;
      tell(DesignChange.LAYER);
    }
  }

  public List<PlacedFinding> findings() {
    return findings;
  }

  /** Replaces the findings, here and in the Problems view. They are dropped at the next edit. */
  public void setFindings(List<PlacedFinding> found) {
    findings = List.copyOf(found);
    focus(Optional.empty());
  }

  /** The finding that the user asked to see. */
  public Optional<PlacedFinding> focusedFinding() {
    return focused;
  }

  public void focus(Optional<PlacedFinding> finding) {
    focused = finding;
    tell(DesignChange.FINDINGS);
  }

  public void addListener(Consumer<DesignChange> listener) {
    listeners.add(listener);
  }

  public void removeListener(Consumer<DesignChange> listener) {
    listeners.remove(listener);
  }

  /** Runs an action after some kinds of change, for as long as a widget lives. */
  public void listen(Widget owner, Runnable action, DesignChange... kinds) {
    Consumer<DesignChange> listener =
        change -> {
          if (List.of(kinds).contains(change) && !owner.isDisposed()) {
            action.run();
          }
        };
    addListener(listener);
    owner.addDisposeListener(event -> removeListener(listener));
  }

  /** Stops the background work. */
  public void close() {
    compilation.cancel();
  }

  private void modelChanged() {
    List<EObject> before = selection;
    List<EObject> left =
        before.stream().filter(element -> EcoreUtil.isAncestor(model, element)).toList();
    selection = left.isEmpty() ? List.of(model) : left;
    selectionInBrief = List.of();
    recompile();
    tell(DesignChange.MODEL);
    if (left.size() < before.size()) {
      tell(DesignChange.SELECTION);
    }
    if (!findings.isEmpty()) {
      setFindings(List.of());
    }
  }

  private void tell(DesignChange change) {
    for (Consumer<DesignChange> listener : listeners) {
      // One view's fault must not leave the others stale.
      SafeRunner.run(() -> listener.accept(change));
    }
  }
}
