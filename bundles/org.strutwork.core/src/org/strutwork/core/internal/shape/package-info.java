/** Primitives and triangle meshes as shapes: distances, insides and plane sections. */
@NonNullByDefault
package org.strutwork.core.internal.shape;

import org.eclipse.jdt.annotation.NonNullByDefault;
