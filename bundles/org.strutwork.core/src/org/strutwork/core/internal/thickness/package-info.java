/** Finds the walls of parts and regions that are too thin for a grid of samples to keep. */
@NonNullByDefault
package org.strutwork.core.internal.thickness;

import org.eclipse.jdt.annotation.NonNullByDefault;
