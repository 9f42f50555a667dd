package org.strutwork.formats.internal.threemf;

import java.util.Optional;
import org.strutwork.core.skeleton.Skeleton;

/**
 * The beam lattice of an object.
 *
 * @param clippingMesh the object whose inside or outside is kept, if the beams are clipped
 * @param ignored how many beams are too short or too thin to count
 */
record ObjectBeams(
    Skeleton skeleton, Optional<Reference> clippingMesh, boolean keepsInside, long ignored) {}
