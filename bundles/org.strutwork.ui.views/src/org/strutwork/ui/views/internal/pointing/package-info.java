/** Pointing in the 3D view: faces and their menu, handles, and measuring. */
@NonNullByDefault
package org.strutwork.ui.views.internal.pointing;

import org.eclipse.jdt.annotation.NonNullByDefault;
