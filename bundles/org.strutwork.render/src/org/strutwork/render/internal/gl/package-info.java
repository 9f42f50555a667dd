/**
 * Draws scenes off screen with OpenGL 3.3, on one thread that alone touches the context.
 *
 * <p>It is built for software rasterisers as much as for graphics cards. A strut is one rectangle
 * whose shader works out the rod's surface; meshes are drawn block by block, nearest first, and
 * only where they can be seen; and a quick frame limits both its triangles and its pixels.
 */
@NonNullByDefault
package org.strutwork.render.internal.gl;

import org.eclipse.jdt.annotation.NonNullByDefault;
