package org.strutwork.analysis.internal.pores;

/**
 * The pores of a fill. Lengths are diameters.
 *
 * @param room the volume that the fill has, without skins and solid regions
 * @param porosity the share of the room that is empty
 * @param poreSize half of the empty space lies in balls this large that touch no material
 * @param throatSize the largest ball that passes through; 0 if the pores are closed
 * @param areaPerVolume the surface in the room, over its volume
 */
public record Pores(
    double room, double porosity, double poreSize, double throatSize, double areaPerVolume) {}
