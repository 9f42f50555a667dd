package org.strutwork.design;

import java.util.Optional;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;

/**
 * The struts that a fill or a skeleton makes. An import whose groups are clipped in different ways
 * gives one of these for each group.
 *
 * @param source what stands for these struts in the solid
 * @param part the shape that trims the struts
 * @param shade for a graded lattice, where its first gradation is between its ends, from 0 to 1
 */
public record CompiledLattice(
    org.strutwork.model.Lattice element,
    Lattice struts,
    SegmentSource source,
    Optional<Shape> part,
    Optional<ScalarField> shade) {}
