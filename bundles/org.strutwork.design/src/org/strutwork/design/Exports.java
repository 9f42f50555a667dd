package org.strutwork.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.strutwork.analysis.internal.export.DeckWriter;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Tapering;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.study.BeamModel;
import org.strutwork.formats.Formats;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.model.Printer;
import org.strutwork.model.PrinterPreset;
import org.strutwork.model.Slicing;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/**
 * Writes a design's slices, mesh or skeleton. A failure or a cancellation leaves the target as it
 * was.
 */
public final class Exports {
  private Exports() {}

  /** The id of the slice format that the design's settings ask for. */
  public static String sliceFormat(Design design) {
    Slicing slicing = design.getSlicing();
    return switch (slicing.getFormat()) {
      case CLI -> slicing.isAscii() ? "cli-ascii" : "cli";
      case SL1 -> design.getPrinter().getPreset() == PrinterPreset.SL1S ? "sl1s" : "sl1";
      default -> slicing.getFormat().getLiteral();
    };
  }

  /**
   * The writer for a target's extension. Without one it is the design's, if that writes a folder.
   */
  public static SliceWriter sliceWriter(Formats formats, Design design, Path target) {
    SliceWriter saved = formats.byId(SliceWriter.class, sliceFormat(design));
    if (saved.format().isFolder() && formats.find(SliceWriter.class, target).isEmpty()) {
      return saved;
    }
    SliceWriter writer = formats.forFile(SliceWriter.class, target);
    return writer.format().id().equals("cli") && design.getSlicing().isAscii()
        ? formats.byId(SliceWriter.class, "cli-ascii")
        : writer;
  }

  /** The design's printer settings, as options of a slice writer. */
  public static Map<String, String> sliceOptions(Design design) {
    Printer printer = design.getPrinter();
    Map<String, String> options = new TreeMap<>();
    options.put(
        "printer",
        printer.getPreset() == PrinterPreset.AUTO ? "" : printer.getPreset().getLiteral());
    options.put("placement", printer.isCentred() ? "centre" : "design");
    options.put("exposure", Values.format(printer.getExposure()));
    options.put("first-exposure", Values.format(printer.getFirstExposure()));
    options.put("fade-layers", Values.format(printer.getFadeLayers()));
    options.values().removeIf(String::isEmpty);
    return options;
  }

  /**
   * Slices into a file or folder.
   *
   * @param job from {@link SliceJob#of}, for this plan
   * @return the volume of the layers
   */
  public static double slices(
      SlicePlan plan,
      SliceJob job,
      SliceWriter writer,
      Path target,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    return new SliceExport(plan, job, writer, slicer, evaluator)
        .write(target, layer -> {}, progress);
  }

  /** Meshes into a file, and returns the number of triangles. */
  public static long mesh(
      CompiledDesign compiled,
      double voxelSize,
      MeshWriter writer,
      Path target,
      Slicer slicer,
      FieldEvaluator evaluator,
      Progress progress) {
    try (MeshWriter.Output output = writer.open(compiled.name(), voxelSize, target)) {
      slicer.mesh(
          compiled.solid(),
          voxelSize,
          evaluator,
          output::encode,
          MeshWriter.Encoded::append,
          progress);
      if (output.triangles() == 0) {
        throw StrutworkException.in(
            compiled.file(),
            "No material is found with voxels of "
                + Values.format(voxelSize)
                + " mm. Use smaller voxels, or thicker struts.");
      }
      output.commit();
      return output.triangles();
    }
  }

  /**
   * Writes the struts, and returns the number of beams. A solver's deck also gets the material and
   * the load cases.
   *
   * @param tolerance how far a taper's radius may stray from the strut's true one
   */
  public static long skeleton(
      CompiledDesign compiled,
      SkeletonWriter writer,
      double tolerance,
      Path target,
      Consumer<String> warnings,
      Progress progress) {
    if (writer instanceof DeckWriter deck) {
      BeamModel model = BeamModel.of(compiled, progress);
      model.writeDeck(deck, target, warnings);
      return model.frame().strutCount();
    }
    BeamLattice beams = beams(compiled, tolerance, warnings, progress);
    writer.write(beams, compiled.name(), target, warnings);
    return beams.strutCount();
  }

  /** The struts as straight tapers, with the parts that trim them. */
  static BeamLattice beams(
      CompiledDesign compiled, double tolerance, Consumer<String> warnings, Progress progress) {
    Map<Optional<Shape>, Tapering> byClip = new LinkedHashMap<>();
    Limits.STRUTS.check(Figures.estimatedStruts(compiled));
    for (CompiledLattice lattice : compiled.lattices()) {
      Tapering tapers = byClip.computeIfAbsent(lattice.part(), clip -> new Tapering(tolerance));
      lattice
          .struts()
          .forEachStrut(
              strut ->
                  tapers.add(
                      strut.start(),
                      strut.end(),
                      strut::radiusAt,
                      strut.roundStart(),
                      strut.roundEnd()),
              progress);
    }
    List<BeamLattice.Group> groups = new ArrayList<>();
    byClip.forEach(
        (clip, tapers) ->
            groups.add(
                new BeamLattice.Group(tapers.build(), clip.map(Shape::surface), Optional.empty())));
    groups.removeIf(group -> group.skeleton().strutCount() == 0);
    if (groups.isEmpty()) {
      throw StrutworkException.in(
          compiled.file(), "The design has no struts to export. Write a mesh instead.");
    }
    if (compiled.solid().bodies().stream()
        .anyMatch(body -> body.skin() > 0 || !body.solid().isEmpty() || !body.empty().isEmpty())) {
      warnings.accept(
          "A skeleton holds only struts: skins and regions are left out. Write a mesh to keep"
              + " them.");
    }
    if (compiled.solid().bodies().stream()
        .flatMap(body -> body.struts().stream())
        .anyMatch(source -> compiled.latticeOf(source).isEmpty())) {
      warnings.accept("The balls at imported nodes are left out. Write a mesh to keep them.");
    }
    return new BeamLattice(groups, List.of(), compiled.solid().nodeBulge() == 0);
  }
}
