/** A design's volume, area, mass and struts, measured or estimated. */
@NonNullByDefault
package org.strutwork.design.internal.figures;

import org.eclipse.jdt.annotation.NonNullByDefault;
