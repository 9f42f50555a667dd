/** The lattice graphs of nTop, whose radii belong to nodes. */
@NonNullByDefault
package org.strutwork.formats.internal.ltcx;

import org.eclipse.jdt.annotation.NonNullByDefault;
