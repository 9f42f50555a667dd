/**
 * Struts along a mesh of tetrahedra that has nodes on the part's surface and its edges, so that no
 * cell is cut. Unlike other fills, the mesh is made at once and kept in memory.
 */
@NonNullByDefault
package org.strutwork.surfaces.internal.tetrahedra;

import org.eclipse.jdt.annotation.NonNullByDefault;
