/**
 * Reduces a grid's mesh to few triangles within a tolerance of the true surface, slab by slab.
 *
 * <p>Every vertex is a point of the true surface. One that is taken out stays with its nearest
 * triangle as a witness, and no change may leave a witness beyond the tolerance. Changes keep the
 * topology, and those that make triangles cross are undone. See docs/method.md.
 */
@NonNullByDefault
package org.strutwork.slicer.internal.reduce;

import org.eclipse.jdt.annotation.NonNullByDefault;
