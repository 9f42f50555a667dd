/** The editor of custom cells. */
@NonNullByDefault
package org.strutwork.ui.views.internal.cell;

import org.eclipse.jdt.annotation.NonNullByDefault;
