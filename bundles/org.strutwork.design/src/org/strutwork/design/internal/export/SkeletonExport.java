package org.strutwork.design.internal.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.strutwork.analysis.internal.export.DeckWriter;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Tapering;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.figures.Figures;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.study.BeamModel;
import org.strutwork.design.internal.study.SolidWalls;
import org.strutwork.formats.SkeletonWriter;

/**
 * The job that writes a design's struts. A solver's deck also gets the material and the load cases.
 *
 * @param tolerance how far a taper's radius may stray from the strut's true one
 */
public record SkeletonExport(CompiledDesign compiled, SkeletonWriter writer, double tolerance) {
  /** Returns the number of beams. */
  public long write(Path target, JobMonitor monitor) {
    Progress progress = monitor.progress("Exporting");
    if (writer instanceof DeckWriter deck) {
      BeamModel model = BeamModel.of(compiled, progress);
      model.writeDeck(deck, target, monitor::warn);
      return model.frame().strutCount();
    }
    BeamLattice beams = beams(compiled, tolerance, monitor::warn, progress);
    writer.write(beams, compiled.name(), target, monitor::warn);
    return beams.strutCount();
  }

  /** The struts as straight tapers, with the parts that trim them. */
  public static BeamLattice beams(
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
          compiled.file(),
          "The design has no struts to export"
              + (SolidWalls.hasSheets(compiled.solid()) ? ", only sheets" : "")
              + ". Write a mesh instead.");
    }
    if (SolidWalls.hasSheets(compiled.solid())) {
      warnings.accept(
          "A skeleton holds only struts: sheets are left out. Write a mesh to keep them.");
    }
    if (compiled.solid().bodies().stream()
        .anyMatch(
            body -> BodyRule.of(body).withoutSheets().hasWalls() || !body.empty().isEmpty())) {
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
