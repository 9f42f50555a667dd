/**
 * The short programs that fill tiles of samples, and their data: what the host hands to a backend.
 *
 * <p>A plane is cut into square tiles. For each, the field tree writes a {@link
 * org.strutwork.core.internal.tiles.TileProgram} with only what matters there, and a tile whose
 * program comes to nothing does not exist. A program depends on its tile and its plane alone, so a
 * sample has the same bits whatever the slab, thread or shard.
 */
@NonNullByDefault
package org.strutwork.core.internal.tiles;

import org.eclipse.jdt.annotation.NonNullByDefault;
