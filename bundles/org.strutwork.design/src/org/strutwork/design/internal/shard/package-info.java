/**
 * Slicing in shards, and joining them.
 *
 * <p>A shard file holds layers that are already encoded for the output's format, so that the costly
 * part runs in the shards and merging only copies. It is not itself a file of that format: no
 * machine can mistake it for the whole part.
 */
@NonNullByDefault
package org.strutwork.design.internal.shard;

import org.eclipse.jdt.annotation.NonNullByDefault;
