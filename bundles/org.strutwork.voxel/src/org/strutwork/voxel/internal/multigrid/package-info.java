/**
 * Conjugate gradients with a multigrid cycle. The finest level has no matrix, the coarser ones are
 * its Galerkin projections, and the coarsest is factored.
 */
@NonNullByDefault
package org.strutwork.voxel.internal.multigrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
