/**
 * Turns intent into struts. Start at {@link org.strutwork.core.lattice.LatticeBuilder}.
 *
 * <p>A lattice is a network of {@link org.strutwork.core.lattice.Beam}s, generated for the region
 * that is asked for, then trimmed to a part and sized by profile and gradations. A node has no
 * identity but its position: struts that meet have equal ends.
 */
@NonNullByDefault
package org.strutwork.core.lattice;

import org.eclipse.jdt.annotation.NonNullByDefault;
