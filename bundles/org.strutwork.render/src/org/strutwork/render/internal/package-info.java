/**
 * What a picture shows, as immutable values that know neither OpenGL nor a widget toolkit.
 *
 * <p>Views are orthographic, so that a scale bar holds everywhere. Screen positions are in points
 * from the top left corner, and colours are 0xRRGGBB.
 */
@NonNullByDefault
package org.strutwork.render.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
