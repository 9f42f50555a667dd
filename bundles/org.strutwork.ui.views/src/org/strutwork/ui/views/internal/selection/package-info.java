/** Finds what a selection is about, for views that work on one kind of element. */
@NonNullByDefault
package org.strutwork.ui.views.internal.selection;

import org.eclipse.jdt.annotation.NonNullByDefault;
