package org.strutwork.core.internal.thickness;

import org.strutwork.core.geometry.Vec3;

/**
 * A place where a wall is too thin.
 *
 * @param middle halfway through the wall
 * @param normal of length 1
 * @param area how much of the wall, counting one of its faces, this place stands for
 */
public record ThinSpot(Vec3 middle, Vec3 normal, double thickness, double area) {}
