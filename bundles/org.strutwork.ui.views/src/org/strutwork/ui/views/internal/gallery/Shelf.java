package org.strutwork.ui.views.internal.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.FontMetrics;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A heading, and cards in as many columns as fit with their names whole. */
final class Shelf {
  private static final int GAP = 6;

  private final Label heading;
  private final Composite grid;
  private final Consumer<Exhibit> chosen;
  private final List<Card> cards = new ArrayList<>();
  private final int figuresWidth;
  private final int cardHeight;
  private int cardWidth;

  Shelf(Composite parent, Consumer<Exhibit> chosen) {
    this.chosen = chosen;
    heading = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().equalWidth(true).spacing(GAP, GAP).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    GC measure = new GC(grid);
    FontMetrics font = measure.getFontMetrics();
    figuresWidth = measure.stringExtent("Anisotropy 0.00").x;
    cardHeight = Math.max(Thumbnail.SIDE, 4 * font.getHeight()) + 6;
    measure.dispose();
  }

  void show(String title, List<Exhibit> exhibits) {
    heading.setText(title.replace("&", "&&"));
    GC measure = new GC(grid);
    int names =
        exhibits.stream().mapToInt(each -> measure.stringExtent(each.name()).x).max().orElse(0);
    measure.dispose();
    cardWidth = Thumbnail.SIDE + 12 + Math.max(figuresWidth, Math.min(names, 2 * figuresWidth));
    while (cards.size() > exhibits.size()) {
      cards.remove(cards.size() - 1).dispose();
    }
    for (int i = 0; i < exhibits.size(); i++) {
      if (i < cards.size()) {
        cards.get(i).show(exhibits.get(i));
      } else {
        cards.add(new Card(grid, exhibits.get(i), chosen));
        GridDataFactory.fillDefaults()
            .grab(true, false)
            .hint(Thumbnail.SIDE, cardHeight)
            .applyTo(cards.get(i));
      }
    }
  }

  void fit(int width) {
    ((GridLayout) grid.getLayout()).numColumns = Math.max(1, (width + GAP) / (cardWidth + GAP));
  }
}
