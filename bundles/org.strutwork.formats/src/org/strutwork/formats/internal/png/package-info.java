/** Layers as anti-aliased greyscale pictures. The work follows the contours, not the pixels. */
@NonNullByDefault
package org.strutwork.formats.internal.png;

import org.eclipse.jdt.annotation.NonNullByDefault;
