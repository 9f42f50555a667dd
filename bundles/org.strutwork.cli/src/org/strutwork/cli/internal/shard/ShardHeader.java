package org.strutwork.cli.internal.shard;

import org.strutwork.formats.SliceJob;

/**
 * What a shard file says of itself.
 *
 * @param layers the layers that follow
 */
public record ShardHeader(Recipe recipe, SliceJob job, Shard shard, Shard.Layers layers) {}
