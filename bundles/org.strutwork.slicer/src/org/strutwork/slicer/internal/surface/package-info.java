/** Finds points of the true surface, and its creases and corners, near sampled ones. */
@NonNullByDefault
package org.strutwork.slicer.internal.surface;

import org.eclipse.jdt.annotation.NonNullByDefault;
