/**
 * The implicit solid and the service that evaluates its field.
 *
 * <p>A {@link org.strutwork.core.field.Segment} contributes the convolution of its weight curve
 * with the kernel (1 - d²/r²)². F is the sum of the contributions. U is their largest
 * away-from-the-ends value at the distance to each segment, which describes the exact union of
 * round-ended struts. The lattice's field is (1 - b) U + b F for a node bulge b, and material is
 * where it reaches the threshold.
 */
@NonNullByDefault
package org.strutwork.core.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
