package org.strutwork.design;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.shape.Shape;
import org.strutwork.model.SheetFill;

/**
 * What a sheet or a solid network makes.
 *
 * @param material what stands for it among its body's solid regions; the part cuts it later
 * @param room the part, or the piece of it that it fills
 * @param cellSize as the design gives it, or as its pore size has scaled it
 * @param wall its least and greatest thickness; none for a network
 * @param density the share of the room that it takes, measured when it is asked for
 * @since 0.2
 */
public record CompiledSheet(
    SheetFill element,
    Shape material,
    Shape room,
    Vec3 cellSize,
    Optional<Range> wall,
    DoubleSupplier density) {}
