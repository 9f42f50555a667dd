/** Voxels as trilinear bricks: their grid, nodes, materials and stiffness. */
@NonNullByDefault
package org.strutwork.voxel.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
