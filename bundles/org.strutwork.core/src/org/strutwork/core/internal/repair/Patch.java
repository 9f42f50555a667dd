package org.strutwork.core.internal.repair;

/**
 * The triangles that reach each other across edges that just two share, wound one way.
 *
 * @param copies how often the file has most of it: see {@link Repeats}
 * @param closed whether it has no rim
 */
record Patch(int[] triangles, double area, int copies, boolean closed) {}
