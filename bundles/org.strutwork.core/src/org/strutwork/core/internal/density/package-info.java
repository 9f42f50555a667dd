/**
 * Finds the radius at which a fill has a target density.
 *
 * <p>Density is measured on the blended field, first on a specimen of the pattern, for the few
 * radii and cell proportions that are needed, and then on the part, or on a sample of a large one.
 */
@NonNullByDefault
package org.strutwork.core.internal.density;

import org.eclipse.jdt.annotation.NonNullByDefault;
