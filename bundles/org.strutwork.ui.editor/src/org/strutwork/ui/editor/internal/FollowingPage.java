package org.strutwork.ui.editor.internal;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.strutwork.ui.internal.OpenDesign;

/** An editor's page in another view. It outlives the design when the file is read again. */
abstract class FollowingPage extends Page {
  private Optional<OpenDesign> design = Optional.empty();
  private @Nullable Composite root;

  abstract void createContent(Composite parent, OpenDesign shown);

  final void show(Optional<OpenDesign> next) {
    design = next;
    Composite parent = root;
    if (parent != null && !parent.isDisposed()) {
      Stream.of(parent.getChildren()).forEach(Control::dispose);
      next.ifPresent(shown -> createContent(parent, shown));
      parent.layout();
    }
  }

  @Override
  @NonNullByDefault({})
  public final void createControl(Composite parent) {
    Composite made = new Composite(parent, SWT.NONE);
    made.setLayout(new FillLayout());
    root = made;
    show(design);
  }

  @Override
  public final @Nullable Control getControl() {
    return root;
  }

  @Override
  public final void setFocus() {
    Objects.requireNonNull(root).setFocus();
  }
}
