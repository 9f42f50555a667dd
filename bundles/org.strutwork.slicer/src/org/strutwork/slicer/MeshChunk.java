package org.strutwork.slicer;

/**
 * The part of a mesh between two sample planes, in the design's coordinates. Its arrays may be
 * longer than their contents, and are used again once the function that was given them returns.
 *
 * @param firstVertex the number, in the whole mesh, of this chunk's vertex 0
 * @param sharedVertices how many of its first vertices the chunk before had too, as its last ones
 * @param coordinates x, y, z of each vertex, the shared ones included
 * @param corners three of this chunk's vertex numbers a triangle, counter-clockwise from outside
 */
public record MeshChunk(
    long firstVertex,
    int sharedVertices,
    int vertexCount,
    float[] coordinates,
    int triangleCount,
    int[] corners) {}
