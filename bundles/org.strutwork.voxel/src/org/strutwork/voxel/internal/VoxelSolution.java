package org.strutwork.voxel.internal;

/**
 * A mesh in equilibrium. The arrays are indexed 3 × node + axis.
 *
 * @param reactions what the restraints exert, and 0 at free freedoms
 */
public record VoxelSolution(
    double[] displacements, double[] reactions, double strainEnergy, int iterations) {}
