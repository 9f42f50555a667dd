package org.strutwork.design;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.slicer.Layers;
import org.strutwork.slicer.MeshChecks;
import org.strutwork.slicer.internal.FieldSlicer;

/** Designs from the inside of a design element, compiled and measured with the real services. */
final class Designs {
  static final Path FILE = Path.of("test.lattice");

  private Designs() {}

  static DesignCompiler compiler() {
    return new DesignCompiler(Formats.onClassPath());
  }

  static Design parse(String body) {
    String text = body.startsWith("<design") ? body : "<design>" + body + "</design>";
    return LatticeXml.parse(text.getBytes(StandardCharsets.UTF_8), FILE);
  }

  static CompiledDesign compile(String body) {
    return compile(body, FILE);
  }

  static CompiledDesign compile(String body, Path file) {
    return compiler().compile(parse(body), file, Progress.NONE);
  }

  /** The volume of a design's slices. */
  static double volume(CompiledDesign compiled, double step) {
    return Layers.volume(compiled.solid(), step, new JavaEvaluator());
  }

  /** Which points are material, by the tree's own values. */
  static Predicate<Vec3> material(CompiledDesign compiled) {
    return MeshChecks.materialOf(compiled.solid(), 0.005);
  }

  /** How far a way leads from a point before it leaves or enters material. */
  static double reach(Predicate<Vec3> material, Vec3 from, Vec3 direction, double most) {
    boolean inside = material.test(from);
    double step = most / 16;
    double length = 0;
    while (length < most && material.test(from.plus(direction.times(length + step))) == inside) {
      length += step;
    }
    for (int halving = 0; halving < 8; halving++) {
      step /= 2;
      length += material.test(from.plus(direction.times(length + step))) == inside ? step : 0;
    }
    return length;
  }

  /** The messages of a design's findings, a line each. */
  static String findings(String body) {
    return compiler().validate(parse(body), FILE, Progress.NONE).stream()
        .map(each -> each.severity() + " " + each.message())
        .collect(Collectors.joining("\n"));
  }

  static void assertSays(String words, String body) {
    String said = findings(body);
    assertTrue(said.contains(words), said);
  }

  static Figures measure(CompiledDesign compiled, double voxel) {
    return Figures.of(compiled, voxel, new FieldSlicer(), new JavaEvaluator(), Progress.NONE);
  }

  static List<org.strutwork.core.lattice.Strut> struts(CompiledDesign compiled) {
    List<org.strutwork.core.lattice.Strut> struts = new ArrayList<>();
    compiled
        .lattices()
        .forEach(lattice -> lattice.struts().forEachStrut(struts::add, Progress.NONE));
    return struts;
  }
}
