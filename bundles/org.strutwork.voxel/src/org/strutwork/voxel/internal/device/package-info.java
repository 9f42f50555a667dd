/** The solver's vectors and kernels on an OpenCL device. */
@NonNullByDefault
package org.strutwork.voxel.internal.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
