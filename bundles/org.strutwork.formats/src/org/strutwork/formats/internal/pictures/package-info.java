/** Reads the pictures of a resin job as slices. */
@NonNullByDefault
package org.strutwork.formats.internal.pictures;

import org.eclipse.jdt.annotation.NonNullByDefault;
