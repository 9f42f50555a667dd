/**
 * A part's surface as the faces that its designer drew: planes, cylinders, holes and the rest. They
 * are found from the triangles alone, unless a CAD file has told which belong together.
 */
@NonNullByDefault
package org.strutwork.surfaces.internal.faces;

import org.eclipse.jdt.annotation.NonNullByDefault;
