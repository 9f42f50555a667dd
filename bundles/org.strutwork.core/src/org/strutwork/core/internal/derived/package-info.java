/** Shapes that follow from others by their fields: walls, offsets, unions and intersections. */
@NonNullByDefault
package org.strutwork.core.internal.derived;

import org.eclipse.jdt.annotation.NonNullByDefault;
