/** The 3D view: its previews, its section, and its link to the selection. */
@NonNullByDefault
package org.strutwork.ui.views.internal.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
