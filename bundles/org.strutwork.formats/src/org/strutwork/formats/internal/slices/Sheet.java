package org.strutwork.formats.internal.slices;

import org.strutwork.core.geometry.Box;

/**
 * One layer of one object, whose drawing lies in a {@link Spool}.
 *
 * @param outline the box around the drawing, flat at z = 0; empty if there is none
 */
public record Sheet(double top, double area, Box outline, long offset, int size) {}
