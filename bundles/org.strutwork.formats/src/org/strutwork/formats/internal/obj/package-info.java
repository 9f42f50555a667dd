/** Wavefront OBJ: faces as parts and meshes, lines as skeletons. */
@NonNullByDefault
package org.strutwork.formats.internal.obj;

import org.eclipse.jdt.annotation.NonNullByDefault;
