package org.strutwork.ui.internal;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.IContributedContentsView;
import org.eclipse.ui.part.ViewPart;

/** A view of the active design, which says so while there is none. */
public abstract class DesignView extends ViewPart {
  private Optional<OpenDesign> design = Optional.empty();
  private @Nullable MessageBook book;

  /** Makes the view's controls, once, in a parent that has a fill layout. */
  protected abstract void createContent(Composite parent);

  /** Another design, or none, has become active. The content is already shown or hidden. */
  protected abstract void designSwitched();

  protected abstract void designChanged(OpenDesign changed, DesignChange change);

  /** What the view says while no design is open. */
  protected String emptyMessage() {
    return "Open a design to see it here.";
  }

  public final Optional<OpenDesign> design() {
    return design;
  }

  /** Puts a sentence in the place of the content. */
  protected final void showMessage(String message) {
    Objects.requireNonNull(book).showMessage(message);
  }

  protected final void showContent() {
    Objects.requireNonNull(book).showContent();
  }

  @Override
  @NonNullByDefault({})
  public final void createPartControl(Composite parent) {
    MessageBook pages = new MessageBook(parent);
    book = pages;
    createContent(pages.content());
    showMessage(emptyMessage());
    ActiveDesign.follow(
        getSite().getPage(),
        pages.content(),
        this::switchTo,
        change -> design.ifPresent(active -> designChanged(active, change)));
  }

  /** Outline and Properties go on showing the design while such a view is active. */
  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    if (type == IContributedContentsView.class) {
      IContributedContentsView editor = getSite().getPage()::getActiveEditor;
      return type.cast(editor);
    }
    return super.getAdapter(type);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(book).setFocus();
  }

  private void switchTo(Optional<OpenDesign> next) {
    design = next;
    if (next.isPresent()) {
      showContent();
    } else {
      showMessage(emptyMessage());
    }
    designSwitched();
  }
}
