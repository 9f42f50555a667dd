package org.strutwork.design.internal.support;

import org.strutwork.core.geometry.Vec3;

/**
 * The way of one support: from the point that it holds to a knee, and from there straight down.
 *
 * @param foot on the plate, or on the part
 * @param slim whether there is room only for the tip's own width
 */
record Route(Vec3 held, Vec3 knee, Vec3 foot, boolean onPlate, boolean slim) {}
