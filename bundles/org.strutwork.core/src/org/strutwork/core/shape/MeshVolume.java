package org.strutwork.core.shape;

import org.strutwork.core.geometry.TriangleMesh;

/**
 * One of the meshes that a part is made of, in the order of a slicer's project.
 *
 * @param object a number that the volumes of one object share
 * @param negative whether it takes material from the volumes of its object that come before it
 * @since 0.2
 */
public record MeshVolume(TriangleMesh mesh, int object, boolean negative) {}
