/**
 * Layers and meshes straight from a solid's field.
 *
 * <p>Contours are closed and cross neither themselves nor each other; seen from +z, outer ones run
 * counter-clockwise and holes clockwise. Meshes are closed, manifold and face outwards, also once
 * their float vertices are welded. Results do not depend on the number of threads.
 */
@NonNullByDefault
package org.strutwork.slicer;

import org.eclipse.jdt.annotation.NonNullByDefault;
