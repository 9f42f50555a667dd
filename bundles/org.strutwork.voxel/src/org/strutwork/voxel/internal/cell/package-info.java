/** The stiffness, peak stress and conductivity of a periodic cell of voxels. */
@NonNullByDefault
package org.strutwork.voxel.internal.cell;

import org.eclipse.jdt.annotation.NonNullByDefault;
