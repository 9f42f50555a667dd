/**
 * Turns a solid into a {@link org.strutwork.render.internal.Preview}: a draft at once, then finer
 * and finer meshes for as long as they fit a budget of triangles.
 */
@NonNullByDefault
package org.strutwork.render.internal.preview;

import org.eclipse.jdt.annotation.NonNullByDefault;
