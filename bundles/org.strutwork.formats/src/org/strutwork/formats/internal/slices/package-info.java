/** Layers that were read from a file, kept on disk for a viewer to ask for in any order. */
@NonNullByDefault
package org.strutwork.formats.internal.slices;

import org.eclipse.jdt.annotation.NonNullByDefault;
