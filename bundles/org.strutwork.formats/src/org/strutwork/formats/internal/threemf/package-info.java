/** The 3D Manufacturing Format, with its production, beam lattice and slice extensions. */
@NonNullByDefault
package org.strutwork.formats.internal.threemf;

import org.eclipse.jdt.annotation.NonNullByDefault;
