/** STEP parts, which Gmsh turns into triangles as a separate program. */
@NonNullByDefault
package org.strutwork.formats.internal.step;

import org.eclipse.jdt.annotation.NonNullByDefault;
