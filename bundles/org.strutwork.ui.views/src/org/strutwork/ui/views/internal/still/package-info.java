/** A plain 3D picture for other views and for wizards. */
@NonNullByDefault
package org.strutwork.ui.views.internal.still;

import org.eclipse.jdt.annotation.NonNullByDefault;
