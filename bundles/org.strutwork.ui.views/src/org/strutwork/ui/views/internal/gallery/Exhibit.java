package org.strutwork.ui.views.internal.gallery;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;

/**
 * One cell, sheet or profile of the gallery.
 *
 * @param figures a few short lines
 * @param details all figures, for the tooltip
 * @param choice gives it to a lattice or a sheet of the live model
 */
record Exhibit(
    String name,
    Thumbnail thumbnail,
    List<String> figures,
    String details,
    boolean inUse,
    Consumer<EObject> choice) {}
