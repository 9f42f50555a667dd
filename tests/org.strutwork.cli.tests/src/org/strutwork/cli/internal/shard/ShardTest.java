package org.strutwork.cli.internal.shard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.cli.internal.Scratch;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.Services;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.shard.Shard;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

class ShardTest {
  private final Scratch scratch;
  private final Slicer slicer = Services.slicer();

  ShardTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  /** The share of a pyramid's struts above a height is the cube of the share of the height left. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 0.7})
  void aPyramidIsSplitByItsStrutsAndNotByItsHeight(double cellSize) throws IOException {
    Path part =
        scratch.write(
            "pyramid.obj",
            "v 0 0 0\nv 40 0 0\nv 0 40 0\nv 0 0 30\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n");
    CompiledDesign pyramid =
        compile(
            scratch.design(
                "pyramid",
                "--part",
                part,
                "--cell-size " + cellSize,
                "--radius " + cellSize / 5,
                "--layer 0.1 --pixel 0.1 --set removeFloating=false"));
    SlicePlan plan = slicer.plan(pyramid.solid(), pyramid.sliceSettings(), Progress.NONE);
    for (int number = 1; number <= 4; number++) {
      Shard.Layers layers = new Shard(number, 4).layersOf(plan, pyramid.lattices());
      double share =
          Math.pow(1 - layers.first() / 300.0, 3) - Math.pow(1 - layers.end() / 300.0, 3);
      assertEquals(0.25, share, 0.08, "Shard " + number);
    }
  }

  @Test
  void aShardOfAHundredMillionStrutsMakesHardlyAnyButItsOwn() {
    CompiledDesign tower =
        compile(
            scratch.design("tower", "--box 80,80,2000 --cell-size 1 --radius 0.2 --layer 0.25"));
    CompiledLattice fill = tower.lattices().get(0);
    Counting struts = new Counting(fill.source(), new AtomicLong());
    assertEquals(102_400_000, struts.estimatedCount());
    Solid solid = new Solid(List.of(Body.of(struts, fill.part().orElseThrow())), 0.2, 1);

    SlicePlan plan = slicer.plan(solid, tower.sliceSettings(), Progress.NONE);
    CompiledLattice counted =
        new CompiledLattice(fill.element(), fill.struts(), struts, fill.part(), fill.shade());
    Shard.Layers layers = new Shard(1_700, 4_000).layersOf(plan, List.of(counted));
    List<Double> areas = new ArrayList<>();
    FieldEvaluator java = Evaluators.named(Services.all(FieldEvaluator.class), "java");
    slicer.slice(plan, java, layers.first(), layers.end(), Layer::area, areas::add, Progress.NONE);

    assertEquals(2, areas.stream().filter(area -> area > 0).count());
    // The storeys of cells that reach its layers, and a few cells at the tower's two ends.
    assertTrue(struts.made.get() < 3 * 82 * 82 * 8, struts.made::toString);
  }

  private static CompiledDesign compile(Path file) {
    Designs designs = new Designs();
    return designs.compiler().compile(designs.load(file), file, Progress.NONE);
  }

  private record Counting(SegmentSource source, AtomicLong made) implements SegmentSource {
    @Override
    public Box reach() {
      return source.reach();
    }

    @Override
    public long estimatedCount() {
      return source.estimatedCount();
    }

    @Override
    public double typicalSupport() {
      return source.typicalSupport();
    }

    @Override
    public void collect(Box region, Consumer<Segment> sink) {
      source.collect(region, sink.andThen(segment -> made.incrementAndGet()));
    }
  }
}
