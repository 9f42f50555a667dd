/**
 * Cells that follow a part's faces. They stand in columns along a fan of rays, which are parallel,
 * or start from an axis or a point. On each ray, whole cells reach from one face to the other.
 */
@NonNullByDefault
package org.strutwork.surfaces.internal.columns;

import org.eclipse.jdt.annotation.NonNullByDefault;
