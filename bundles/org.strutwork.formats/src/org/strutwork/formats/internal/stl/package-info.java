/** STL: parts in, binary or ASCII, and binary meshes out. */
@NonNullByDefault
package org.strutwork.formats.internal.stl;

import org.eclipse.jdt.annotation.NonNullByDefault;
