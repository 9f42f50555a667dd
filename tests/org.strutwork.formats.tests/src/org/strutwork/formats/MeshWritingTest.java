package org.strutwork.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.slicer.WeldedMesh;

class MeshWritingTest extends FormatTest {
  @ParameterizedTest
  @ValueSource(strings = {"stl", "obj", "ply", "3mf"})
  void aRoundTripKeepsTheMesh(String extension) throws IOException {
    WeldedMesh expected = WeldedMesh.of(Outputs.strut(), 0.25, new JavaEvaluator());
    Path file = folder.resolve("strut." + extension);
    assertEquals(expected.triangleCount(), Outputs.mesh(file));

    TriangleMesh back = part(file).material();
    assertEquals(expected.triangleCount(), back.triangleCount());
    assertEquals(expected.volume(), back.signedVolume(), 1e-4);
    assertEquals(
        expected.vertices().size(),
        IntStream.range(0, back.vertexCount()).mapToObj(back::vertex).distinct().count());
    assertNoWarnings();
    long estimate = FORMATS.forFile(MeshWriter.class, file).estimatedBytes(back.triangleCount());
    assertEquals(0, Math.log((double) estimate / Files.size(file)), Math.log(2));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
