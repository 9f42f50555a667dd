/**
 * The slicer service: plans the planes, has them evaluated on many threads, and traces or meshes
 * them.
 */
@NonNullByDefault
package org.strutwork.slicer.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
