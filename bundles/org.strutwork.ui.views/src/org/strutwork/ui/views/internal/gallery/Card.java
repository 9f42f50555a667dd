package org.strutwork.ui.views.internal.gallery;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.strutwork.render.internal.Palette;
import org.strutwork.ui.views.internal.canvas.GcPen;
import org.strutwork.ui.views.internal.canvas.Screens;

/** Shows one exhibit, and tells when it is chosen by a click, Enter or Space. */
public final class Card extends Canvas {
  private static final int PADDING = 4;

  private Exhibit exhibit;
  private Optional<Image> image = Optional.empty();
  private boolean hovered;

  /** The focus is shown only to those who move it with the keyboard. */
  private boolean keyed;

  Card(Composite parent, Exhibit first, Consumer<Exhibit> chosen) {
    super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
    exhibit = first;
    addPaintListener(event -> paint(event.gc));
    addDisposeListener(event -> image.ifPresent(Image::dispose));
    addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
            setFocus();
            chosen.accept(exhibit);
          }
        });
    addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR || event.character == SWT.SPACE) {
            chosen.accept(exhibit);
          }
        });
    addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
    for (int type : new int[] {SWT.MouseEnter, SWT.MouseExit, SWT.KeyUp, SWT.FocusOut}) {
      addListener(type, this::attend);
    }
    getAccessible()
        .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = text()));
    show(first);
  }

  /** The name and the figures, a line each. */
  public String text() {
    return exhibit.name() + "\n" + String.join("\n", exhibit.figures());
  }

  public boolean isInUse() {
    return exhibit.inUse();
  }

  void show(Exhibit next) {
    if (image.isEmpty() || next.thumbnail() != exhibit.thumbnail()) {
      image.ifPresent(Image::dispose);
      image = next.thumbnail().pixels().map(pixels -> Screens.image(this, pixels));
    }
    exhibit = next;
    setToolTipText((next.name() + "\n" + next.details()).strip().replace("&", "&&"));
    redraw();
  }

  private void attend(Event event) {
    if (event.type == SWT.MouseEnter || event.type == SWT.MouseExit) {
      hovered = event.type == SWT.MouseEnter;
    } else {
      keyed = event.type == SWT.KeyUp;
    }
    redraw();
  }

  private void paint(GC gc) {
    Palette palette = Screens.palette(this);
    Rectangle area = getClientArea();
    GcPen pen = new GcPen(gc);

    int border =
        exhibit.inUse()
            ? palette.accent()
            : hovered || keyed
                ? palette.outer()
                : Palette.mix(palette.sky(), palette.faint(), 0.35);
    int width = exhibit.inUse() ? 2 : 1;
    pen.rectangle(border, 1, 0, 0, area.width, area.height);
    pen.rectangle(palette.sky(), 1, width, width, area.width - 2 * width, area.height - 2 * width);
    Rectangle square =
        new Rectangle(PADDING, (area.height - Thumbnail.SIDE) / 2, Thumbnail.SIDE, Thumbnail.SIDE);
    image.ifPresent(picture -> Screens.draw(gc, picture, square));
    exhibit.thumbnail().drawing().paint(pen, palette, square);
    int left = Thumbnail.SIDE + 2 * PADDING;
    List<String> lines = text().lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      pen.text(
          row == 0 ? palette.text() : palette.muted(),
          pen.shortened(lines.get(row), area.width - left - PADDING),
          left,
          area.height / 2.0 + (row - (lines.size() - 1) / 2.0) * pen.lineHeight());
    }
  }
}
