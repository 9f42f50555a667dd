package org.strutwork.design;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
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
