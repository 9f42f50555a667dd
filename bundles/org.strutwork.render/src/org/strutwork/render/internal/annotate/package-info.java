/**
 * Text and symbols over a picture: axes, scale, legend, arrows and markers. They go through a
 * {@link org.strutwork.render.internal.annotate.Pen}, so that a window draws them with its own
 * toolkit and fonts.
 */
@NonNullByDefault
package org.strutwork.render.internal.annotate;

import org.eclipse.jdt.annotation.NonNullByDefault;
