package org.strutwork.slicer;

import org.strutwork.core.geometry.Box;

/** The size of a solid, taken from its mesh. The bounds are those of the material itself. */
public record Measures(Box bounds, double volume, double surfaceArea, long triangles) {}
