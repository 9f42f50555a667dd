/** The layer view: the layers of a design, sliced on demand, or those of a slice file. */
@NonNullByDefault
package org.strutwork.ui.views.internal.layer;

import org.eclipse.jdt.annotation.NonNullByDefault;
