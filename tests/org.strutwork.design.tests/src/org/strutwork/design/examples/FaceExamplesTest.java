package org.strutwork.design.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.formats.Formats;
import org.strutwork.slicer.Layers;
import org.strutwork.testing.Project;

/** What the examples that go by faces claim. */
class FaceExamplesTest {
  private static CompiledDesign example(String name) {
    Path file = Project.file("examples/" + name + ".lattice");
    return new DesignCompiler(Formats.onClassPath())
        .compile(DesignFiles.load(file), file, Progress.NONE);
  }

  @Test
  void theImplantsLayerIsSeventyPercentPores() {
    CompiledDesign design = example("implant");
    double all = Layers.volume(design.solid(), 0.05, new JavaEvaluator());
    Body body = design.solid().bodies().get(0);
    Shape part = body.part().orElseThrow();
    Box box = part.bounds();
    double core =
        box.volume()
            / 100_000
            * IntStream.range(0, 100_000)
                .parallel()
                .filter(i -> part.distance(Survey.spread(box, i)) < -1.5)
                .count();
    assertEquals(0.7, 1 - (all - core) / (part.volume() - core), 0.02);
  }

  @Test
  void theExchangersFluidsAreSeparateAndEachIsConnected() {
    CompiledDesign design = example("exchanger");
    Voids voids =
        new Voids(
            design.solid(), design.shapeOf(design.design().getParts().get(0).getGeometry()), 0.15);
    Set<Integer> hot = voids.piecesOn(0, 0);
    Set<Integer> cold = voids.piecesOn(1, 0);
    assertEquals(List.of(1, 1), List.of(hot.size(), cold.size()));
    assertNotEquals(hot, cold);
    assertEquals(hot, voids.piecesOn(0, 1));
    assertEquals(cold, voids.piecesOn(1, 1));
    assertEquals(2, voids.count(), "there are closed pockets");
  }
}
