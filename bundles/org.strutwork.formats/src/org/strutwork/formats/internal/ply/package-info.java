/** PLY: parts in, ASCII or binary in either byte order, and binary meshes out. */
@NonNullByDefault
package org.strutwork.formats.internal.ply;

import org.eclipse.jdt.annotation.NonNullByDefault;
