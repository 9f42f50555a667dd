/** What other features may add to the 3D view and the layer view. */
@NonNullByDefault
package org.strutwork.ui.views.internal.overlay;

import org.eclipse.jdt.annotation.NonNullByDefault;
