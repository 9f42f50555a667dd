/**
 * Offsets, hatch lines and centre lines. All come from cutting intervals out of lines, so rounding
 * can cost a jump, but cannot put a vector in the wrong place.
 */
@NonNullByDefault
package org.strutwork.scan.internal.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
