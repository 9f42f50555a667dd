/** Immutable geometric values. Lengths are millimetres and angles are degrees. */
@NonNullByDefault
package org.strutwork.core.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
