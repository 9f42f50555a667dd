package org.strutwork.ui.analysis.internal.overview;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.strutwork.ui.internal.Coalesced;

/** The view that holds the overview of a project. */
public final class OverviewView extends ViewPart {
  static final String ID = "org.strutwork.ui.analysis.overview";

  private Optional<OverviewPane> pane = Optional.empty();

  @Override
  @NonNullByDefault({})
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    OverviewPane made = new OverviewPane(parent, page);
    pane = Optional.of(made);
    Coalesced look = new Coalesced(parent, () -> made.setWatched(parent.isVisible()));
    IPartListener2 listener =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            look.request();
          }

          @Override
          public void partHidden(IWorkbenchPartReference part) {
            look.request();
          }
        };
    page.addPartListener(listener);
    parent.addListener(SWT.Dispose, event -> page.removePartListener(listener));
  }

  @Override
  public void setFocus() {
    pane.ifPresent(OverviewPane::setFocus);
  }
}
