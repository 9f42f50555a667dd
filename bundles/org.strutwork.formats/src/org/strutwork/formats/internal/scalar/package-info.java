/** Arrays of values at points, whatever file they came from, and the choice of one scalar. */
@NonNullByDefault
package org.strutwork.formats.internal.scalar;

import org.eclipse.jdt.annotation.NonNullByDefault;
