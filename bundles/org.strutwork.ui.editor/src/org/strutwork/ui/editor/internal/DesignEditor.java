package org.strutwork.ui.editor.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IGotoMarker;
import org.eclipse.ui.part.EditorPart;
import org.eclipse.ui.part.FileEditorInput;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.strutwork.design.DesignFiles;
import org.strutwork.ui.editor.internal.edit.DesignHandler;
import org.strutwork.ui.editor.internal.recovery.DraftKeeper;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignChange;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.FindingLayer;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.forms.Widgets;
import org.strutwork.ui.internal.markers.DesignMarkers;
import org.strutwork.ui.internal.markers.ElementPaths;

/** Edits a .lattice file. It reads the file in the background, and again when it changes. */
public final class DesignEditor extends EditorPart implements IGotoMarker {
  private final BackgroundTask loading = BackgroundTask.hidden("Reading the design");
  private final List<Consumer<OpenDesign>> waiting = new ArrayList<>();
  private final List<FollowingPage> followers = new ArrayList<>();
  private final ResourceFollower resource = new ResourceFollower(this);
  private final DiskWatch disk = new DiskWatch(this);
  private Optional<OpenDesign> design = Optional.empty();
  private Optional<EditorPages> pages = Optional.empty();
  private Optional<LiveMarkers> markers = Optional.empty();
  private Optional<DraftKeeper> drafts = Optional.empty();
  private @Nullable Composite root;

  private record Loaded(OpenDesign design, DiskWatch.Stamp stamp) {}

  @Override
  @NonNullByDefault({})
  public void init(IEditorSite site, IEditorInput input) throws PartInitException {
    if (!(input instanceof IURIEditorInput located
        && located.getURI() != null
        && "file".equals(located.getURI().getScheme()))) {
      throw new PartInitException("A design must be a file on this computer.");
    }
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    root = parent;
    showNotice("Reading " + getPartName() + "…");
    resource.start();
    disk.start(parent);
    reload();
  }

  public Optional<OpenDesign> design() {
    return design;
  }

  Path path() {
    return Path.of(((IURIEditorInput) getEditorInput()).getURI());
  }

  Optional<IFile> file() {
    return getEditorInput() instanceof IFileEditorInput input
        ? Optional.of(input.getFile())
        : Optional.empty();
  }

  /** Runs an action now, or once the file has been read. */
  void whenLoaded(Consumer<OpenDesign> action) {
    if (loading.isRunning()) {
      waiting.add(action);
    } else {
      design.ifPresent(action);
    }
  }

  /** Drops any edits and reads the file again. */
  void reload() {
    Path path = path();
    disk.pause();
    loading.start(
        progress -> {
          DiskWatch.Stamp stamp = DiskWatch.Stamp.of(path);
          return new Loaded(new OpenDesign(DesignFiles.load(path), path), stamp);
        },
        loaded -> {
          disk.accept(loaded.stamp());
          open(loaded.design());
        },
        sentence -> {
          disk.accept(DiskWatch.Stamp.of(path));
          waiting.clear();
          release();
          Composite notice = showNotice(sentence);
          Button asText = Widgets.button(notice, "Open as Text", this::openAsText);
          GridDataFactory.swtDefaults().applyTo(asText);
          notice.requestLayout();
          announce();
        });
  }

  /** Takes up another name for the same content. */
  void movedTo(IFile file) {
    markers.ifPresent(LiveMarkers::dispose);
    setInput(new FileEditorInput(file));
    setPartName(file.getName());
    design.ifPresent(open -> open.movedTo(path()));
    drafts.ifPresent(DraftKeeper::update);
    markers = design.map(open -> new LiveMarkers(open, file));
    firePropertyChange(PROP_INPUT);
  }

  @Override
  public boolean isDirty() {
    return design.filter(OpenDesign::isDirty).isPresent();
  }

  @Override
  public boolean isSaveAsAllowed() {
    return true;
  }

  @Override
  @NonNullByDefault({})
  public void doSave(IProgressMonitor monitor) {
    if (design.isPresent() && disk.mayOverwrite()) {
      disk.pause();
      if (Saving.save(getSite().getShell(), design.get(), file())) {
        disk.accept(DiskWatch.Stamp.of(path()));
        return;
      }
      disk.resume();
    }
    monitor.setCanceled(true);
  }

  @Override
  public void doSaveAs() {
    design
        .flatMap(open -> Saving.saveAs(getSite().getShell(), open, file()))
        .ifPresent(
            saved -> {
              setInput(new FileEditorInput(saved));
              setPartName(saved.getName());
              reload();
            });
  }

  @Override
  @NonNullByDefault({})
  public void gotoMarker(IMarker marker) {
    whenLoaded(
        open -> {
          DesignMarkers.findingOf(marker, open)
              .ifPresent(found -> FindingLayer.show(getSite().getPage(), open, found));
          DesignMarkers.elementOf(marker, open.model())
              .ifPresent(
                  element -> pages.get().reveal(element, DesignMarkers.featureOf(marker, element)));
        });
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == OpenDesign.class) {
      return design.isPresent() ? type.cast(design.get()) : null;
    } else if (type == IContentOutlinePage.class) {
      return type.cast(follow(new OutlinePage(getSite())));
    } else if (type == IPropertySheetPage.class) {
      return type.cast(follow(new PropertiesPage()));
    }
    return super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    pages.ifPresentOrElse(EditorPages::setFocus, Objects.requireNonNull(root)::setFocus);
  }

  @Override
  public void dispose() {
    loading.cancel();
    resource.stop();
    release();
    super.dispose();
  }

  private FollowingPage follow(FollowingPage page) {
    followers.add(page);
    page.show(design);
    return page;
  }

  private void open(OpenDesign opened) {
    design.ifPresent(old -> keepPlace(old, opened));
    release();
    design = Optional.of(opened);
    DraftKeeper keeper = new DraftKeeper(opened);
    drafts = Optional.of(keeper);
    markers = file().map(file -> new LiveMarkers(opened, file));
    Composite parent = emptyRoot();
    pages = Optional.of(new EditorPages(parent, getSite(), opened));
    parent.layout();
    if (getSite().getPage().getActivePart() == this) {
      setFocus();
    }
    opened.addListener(this::designChanged);
    opened.recompile();
    announce();
    List<Consumer<OpenDesign>> due = List.copyOf(waiting);
    waiting.clear();
    due.forEach(action -> action.accept(opened));
    keeper.offer(getSite().getShell());
  }

  private static void keepPlace(OpenDesign old, OpenDesign opened) {
    opened.setLayer(old.layer());
    ElementPaths.find(opened.model(), ElementPaths.of(old.selection().get(0)))
        .ifPresent(same -> opened.select(List.of(same)));
  }

  private void release() {
    design.ifPresent(OpenDesign::close);
    drafts.ifPresent(DraftKeeper::close);
    drafts = Optional.empty();
    markers.ifPresent(LiveMarkers::dispose);
    design = Optional.empty();
    markers = Optional.empty();
    pages = Optional.empty();
  }

  private void announce() {
    followers.forEach(page -> page.show(design));
    firePropertyChange(PROP_INPUT);
    designChanged(DesignChange.HISTORY);
  }

  private void designChanged(DesignChange change) {
    if (change == DesignChange.HISTORY || change == DesignChange.MODEL) {
      drafts.ifPresent(DraftKeeper::update);
    }
    // A view may still take back a drag after this editor has closed.
    if (change == DesignChange.HISTORY && getSite().getWorkbenchWindow() != null) {
      firePropertyChange(PROP_DIRTY);
      DesignHandler.refreshAll(getSite());
    }
  }

  private Composite emptyRoot() {
    Composite parent = Objects.requireNonNull(root);
    Stream.of(parent.getChildren()).forEach(Control::dispose);
    return parent;
  }

  private Composite showNotice(String sentence) {
    Composite notice = new Composite(emptyRoot(), SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(16, 16).spacing(8, 12).applyTo(notice);
    Widgets.paragraph(notice, sentence);
    return notice;
  }

  private void openAsText() {
    try {
      getSite()
          .getPage()
          .openEditor(
              getEditorInput(),
              "org.eclipse.ui.DefaultTextEditor",
              true,
              IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
    } catch (PartInitException failure) {
      FailureMessages.show(getSite().getShell(), "Open as Text", failure);
    }
  }
}
