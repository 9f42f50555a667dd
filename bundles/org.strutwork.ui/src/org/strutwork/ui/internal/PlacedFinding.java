package org.strutwork.ui.internal;

import org.strutwork.core.geometry.Vec3;

/**
 * Something that a check found at a place in the design.
 *
 * @param error whether it stops the design from being made, as opposed to a warning
 * @param position in the design's coordinates
 */
public record PlacedFinding(boolean error, String message, Vec3 position) {}
