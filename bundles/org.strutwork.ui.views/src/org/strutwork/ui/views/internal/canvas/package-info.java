/** What the views share: the canvas that shows rendered pictures, its navigation, and actions. */
@NonNullByDefault
package org.strutwork.ui.views.internal.canvas;

import org.eclipse.jdt.annotation.NonNullByDefault;
