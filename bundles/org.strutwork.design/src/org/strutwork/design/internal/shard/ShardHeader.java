package org.strutwork.design.internal.shard;

import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.formats.SliceJob;

/**
 * What a shard file says of itself.
 *
 * @param layers the layers that follow
 * @param device the model and driver that sliced them: empty for Java, and absent from the shards
 *     of version 0.1. It is no part of the recipe, so that a cluster may have several.
 */
public record ShardHeader(
    SliceRecipe recipe, SliceJob job, Shard shard, Shard.Layers layers, @Nullable String device) {
  public String backend() {
    return recipe.settings().getOrDefault("backend", "");
  }

  public Optional<String> knownDevice() {
    String name = Objects.toString(device, "");
    return name.isEmpty() ? Optional.empty() : Optional.of(name);
  }
}
