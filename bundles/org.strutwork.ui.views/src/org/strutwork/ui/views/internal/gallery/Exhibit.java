package org.strutwork.ui.views.internal.gallery;

import java.util.List;
import java.util.function.Consumer;
import org.strutwork.model.Lattice;

/**
 * One cell or profile of the gallery.
 *
 * @param figures a few short lines
 * @param details all figures, for the tooltip
 * @param choice gives it to a lattice of the live model
 */
record Exhibit(
    String name,
    Thumbnail thumbnail,
    List<String> figures,
    String details,
    boolean inUse,
    Consumer<Lattice> choice) {}
