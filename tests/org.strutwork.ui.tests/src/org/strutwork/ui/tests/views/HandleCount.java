package org.strutwork.ui.tests.views;

import java.util.stream.Stream;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.strutwork.ui.tests.driver.Ui;

/** Counts the images, fonts, paths and widgets that the display gains while this is open. */
final class HandleCount implements AutoCloseable {
  private final long atFirst;

  HandleCount() {
    Ui.run(() -> Ui.display().setTracking(true));
    atFirst = count();
  }

  long growth() {
    return count() - atFirst;
  }

  @Override
  public void close() {
    Ui.run(() -> Ui.display().setTracking(false));
  }

  /** Colours hold no handle, and need no disposal. */
  private static long count() {
    return Ui.get(
        () ->
            Stream.of(Ui.display().getDeviceData().objects)
                    .filter(each -> !(each instanceof Color))
                    .count()
                + Stream.of(Ui.display().getShells()).mapToLong(HandleCount::widgets).sum());
  }

  private static long widgets(Control control) {
    return control instanceof Composite parent
        ? 1 + Stream.of(parent.getChildren()).mapToLong(HandleCount::widgets).sum()
        : 1;
  }
}
