/** Linear elasticity on voxels, in Java or on an OpenCL device. */
@NonNullByDefault
package org.strutwork.voxel.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
