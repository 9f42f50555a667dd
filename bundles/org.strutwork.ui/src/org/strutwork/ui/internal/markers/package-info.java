/** The entries of the Problems view, and the way back from each to what it is about. */
@NonNullByDefault
package org.strutwork.ui.internal.markers;

import org.eclipse.jdt.annotation.NonNullByDefault;
