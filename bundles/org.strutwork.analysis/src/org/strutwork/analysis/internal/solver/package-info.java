/**
 * Solves K u = f for structures with six unknowns a node: three of motion, three of rotation.
 *
 * <p>Conjugate gradients are preconditioned by smoothed-aggregation multigrid. Each coarser level
 * treats a cluster of nodes as one rigid body, so every level is again a matrix of 6 × 6 blocks.
 * Memory grows in step with the struts, where a direct factor of a solid block of lattice would
 * grow much faster.
 */
@NonNullByDefault
package org.strutwork.analysis.internal.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
