/** The gallery of cells and profiles, which gives the selected lattice one at a click. */
@NonNullByDefault
package org.strutwork.ui.views.internal.gallery;

import org.eclipse.jdt.annotation.NonNullByDefault;
