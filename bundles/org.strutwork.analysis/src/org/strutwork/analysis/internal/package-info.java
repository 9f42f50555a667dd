/**
 * A lattice as a structure: its beam model, its material, and the stiffness of its unit cell.
 *
 * <p>Units are millimetres, newtons and megapascals; masses are grams.
 */
@NonNullByDefault
package org.strutwork.analysis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
