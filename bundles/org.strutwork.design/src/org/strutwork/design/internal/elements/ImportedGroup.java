package org.strutwork.design.internal.elements;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.skeleton.Skeleton;

/** The struts of a skeleton file that are clipped alike, placed in the design. */
public record ImportedGroup(
    Skeleton skeleton,
    StrutFaults faults,
    List<Beam> beams,
    Optional<Shape> keepInside,
    Optional<Shape> keepOutside) {}
