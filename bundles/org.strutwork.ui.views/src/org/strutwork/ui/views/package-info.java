/** What other features may add to the 3D view and the layer view. */
@NonNullByDefault
package org.strutwork.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
