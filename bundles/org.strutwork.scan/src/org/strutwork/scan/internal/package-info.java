/** Turns layers of contours into the paths that a laser scans. */
@NonNullByDefault
package org.strutwork.scan.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
