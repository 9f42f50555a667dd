/** The solid model: loads on voxels, their solution, and the stresses drawn from it. */
@NonNullByDefault
package org.strutwork.analysis.internal.solid;

import org.eclipse.jdt.annotation.NonNullByDefault;
