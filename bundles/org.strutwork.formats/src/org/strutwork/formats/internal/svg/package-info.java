/** Slices as a drawing. */
@NonNullByDefault
package org.strutwork.formats.internal.svg;

import org.eclipse.jdt.annotation.NonNullByDefault;
