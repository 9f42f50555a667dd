/** Closed regions of space: the parts that lattices fill, and the regions that modify them. */
@NonNullByDefault
package org.strutwork.core.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
