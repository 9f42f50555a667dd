package org.strutwork.design.internal.shard;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.SliceWriter;

/** All the shards of one job, once each, in the order of their layers. */
final class ShardSet {
  private static final int MISSING_NAMED = 10;

  private final List<ShardFile> shards;

  /** Takes the shards in any order, and refuses a set that is not whole. */
  ShardSet(List<ShardFile> files) {
    ShardFile first = files.get(0);
    Map<Integer, ShardFile> byNumber = new TreeMap<>();
    for (ShardFile file : files) {
      requireSameJob(first, file);
      Shard shard = file.header().shard();
      if (byNumber.containsKey(shard.number())) {
        throw StrutworkException.in(
            file.path(),
            "Shard "
                + shard
                + " is repeated: "
                + byNumber.get(shard.number()).path()
                + " is the same one. Give each shard once.");
      }
      byNumber.put(shard.number(), file);
    }
    requireAll(byNumber.keySet(), first.header().shard().count());
    shards = List.copyOf(byNumber.values());
    requireNoGaps();
  }

  ShardHeader header() {
    return shards.get(0).header();
  }

  /** How many shards each device sliced layers for. */
  Map<String, Integer> countByDevice() {
    Map<String, Integer> counts = new TreeMap<>();
    for (ShardFile shard : shards) {
      ShardHeader header = shard.header();
      if (header.layers().first() < header.layers().end()) {
        header.knownDevice().ifPresent(device -> counts.merge(device, 1, Integer::sum));
      }
    }
    return counts;
  }

  void writeTo(SliceWriter.Output output, Progress progress) {
    AtomicInteger done = new AtomicInteger();
    for (ShardFile shard : shards) {
      shard.readLayers(
          layer -> {
            progress.checkCancelled();
            output.append(layer);
            progress.report(done.incrementAndGet(), header().job().layerCount());
          });
    }
  }

  private static void requireSameJob(ShardFile first, ShardFile other) {
    ShardHeader expected = first.header();
    ShardHeader found = other.header();
    Optional<String> difference = expected.recipe().differenceOf(found.recipe());
    if (difference.isEmpty() && expected.shard().count() != found.shard().count()) {
      difference =
          Optional.of(
              "another split: "
                  + found.shard().count()
                  + " shards, not "
                  + expected.shard().count());
    }
    if (difference.isEmpty() && !expected.job().equals(found.job())) {
      difference = Optional.of("another name or grid");
    }
    if (difference.isPresent()) {
      throw StrutworkException.in(
          other.path(),
          "This shard does not belong with "
              + first.path()
              + ". It was sliced with "
              + difference.get()
              + ".");
    }
  }

  private static void requireAll(Set<Integer> present, int count) {
    int missing = count - present.size();
    if (missing > 0) {
      String numbers =
          IntStream.rangeClosed(1, count)
              .filter(number -> !present.contains(number))
              .limit(MISSING_NAMED)
              .mapToObj(number -> number + "/" + count)
              .collect(Collectors.joining(", "));
      String more =
          missing > MISSING_NAMED ? " and " + Numbers.count(missing - MISSING_NAMED) + " more" : "";
      throw new StrutworkException(
          (missing == 1 ? "Shard " + numbers + " is" : "Shards " + numbers + more + " are")
              + " missing. A merge needs all "
              + count
              + ".");
    }
  }

  private void requireNoGaps() {
    int next = 0;
    for (ShardFile shard : shards) {
      if (shard.header().layers().first() != next) {
        throw StrutworkException.in(
            shard.path(),
            "Its layers do not follow those of the shard before. Slice both again on one"
                + " installation.");
      }
      next = shard.header().layers().end();
    }
  }
}
