package org.strutwork.design.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.export.SolidDeck;
import org.strutwork.analysis.internal.fractions.VolumeFractions;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.analysis.internal.solid.SolidLoads;
import org.strutwork.analysis.internal.solid.SolidResult;
import org.strutwork.analysis.internal.solid.SolidState;
import org.strutwork.analysis.internal.solid.StrutLoads;
import org.strutwork.analysis.internal.solid.VoxelPart;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.model.LoadCase;
import org.strutwork.voxel.internal.VoxelBackend;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** A design as voxels, with its load cases. Make and solve it within {@code Computing.run}. */
public final class SolidModel {
  private final CompiledDesign compiled;
  private final VoxelPart part;
  private final FieldEvaluator evaluator;
  private final ZoneSurfaces.Outline outline;
  private final Optional<BeamFrame> bare;
  private final BiFunction<SolidState, Progress, StrutLoads> struts;

  /**
   * Takes the voxels and what goes with them.
   *
   * @param bare the struts, if they are resolved and are all there is
   */
  SolidModel(
      CompiledDesign compiled,
      VoxelPart part,
      FieldEvaluator evaluator,
      ZoneSurfaces.Outline outline,
      Optional<BeamFrame> bare,
      BiFunction<SolidState, Progress, StrutLoads> struts) {
    this.compiled = compiled;
    this.part = part;
    this.evaluator = evaluator;
    this.outline = outline;
    this.bare = bare;
    this.struts = struts;
  }

  /** The model in which voxels of at most this size resolve everything. */
  public static SolidModel resolved(
      CompiledDesign compiled, double voxelSize, FieldEvaluator evaluator, Progress progress) {
    VoxelBox voxels = VoxelBox.filling(boxOf(compiled), voxelSize);
    float[] fractions =
        VolumeFractions.of(
            compiled.solid(), voxels, VolumeFractions.USUAL_SAMPLES, evaluator, progress);
    VoxelPart part = VoxelPart.resolved(voxels, fractions, BeamModel.materialOf(compiled));
    Optional<BeamFrame> frame =
        strutCount(compiled, progress) == 0
            ? Optional.empty()
            : Optional.of(BeamModel.ofStruts(compiled, progress.silent()).frame());
    Solid solid = compiled.solid();
    return new SolidModel(
        compiled,
        part,
        evaluator,
        new ZoneSurfaces.Outline(solid, VolumeFractions.USUAL_SAMPLES, point -> 1),
        frame.filter(any -> !SolidWalls.hasAny(solid) && !SolidWalls.hasSheets(solid)),
        (state, watcher) ->
            frame
                .map(struts -> StrutLoads.resolved(state, struts, SolidWalls.containing(solid)))
                .orElse(StrutLoads.NONE));
  }

  /** The box that the voxels fill, so that a part's outermost faces lie between two of them. */
  static Box boxOf(CompiledDesign compiled) {
    Box reach = compiled.solid().reach();
    if (!(reach.volume() > 0)) {
      throw new StrutworkException(
          "The design has no material: it has no struts, or none inside its part.");
    }
    return reach;
  }

  /** Counted where that is quick, and else estimated. */
  static long strutCount(CompiledDesign compiled, Progress progress) {
    AtomicLong count = new AtomicLong();
    for (CompiledLattice lattice : compiled.lattices()) {
      if (lattice.struts().estimatedCount() > 1_000_000) {
        count.addAndGet(lattice.struts().estimatedCount());
      } else {
        lattice.struts().forEachStrut(strut -> count.incrementAndGet(), progress.silent());
      }
    }
    return count.get();
  }

  public VoxelPart part() {
    return part;
  }

  public VoxelMesh mesh() {
    return part.mesh();
  }

  /** Solves some of the design's load cases. */
  public List<SolidState> solve(List<LoadCase> loadCases, Progress progress) {
    return solve(loadCases, SolidState.TOLERANCE, progress);
  }

  /** Solves them to another {@link SolidState#TOLERANCE}. */
  public List<SolidState> solve(List<LoadCase> loadCases, double tolerance, Progress progress) {
    Loadings.requireSome(loadCases);
    return SolidState.solve(
        part,
        loads(loadCases, progress),
        index -> new double[3 * mesh().nodeCount()],
        tolerance,
        VoxelBackend.of(evaluator),
        progress);
  }

  /**
   * Solves the load cases of a model with the same voxels and other densities, starting from its
   * solutions.
   */
  public List<SolidState> solveAgain(
      List<SolidState> earlier, double tolerance, Progress progress) {
    return SolidState.solve(
        part,
        earlier.stream().map(SolidState::loads).toList(),
        index -> earlier.get(index).displacements().clone(),
        tolerance,
        VoxelBackend.of(evaluator),
        progress);
  }

  /** The stresses and figures of a solution, without the struts' buckling, which takes longer. */
  public SolidResult result(SolidState state) {
    return new SolidResult(state, StrutLoads.NONE, Progress.NONE);
  }

  /** All the figures of a solution. */
  public SolidResult resultWithBuckling(SolidState state, Progress progress) {
    return new SolidResult(state, struts.apply(state, progress), progress);
  }

  /** Writes the model with a step for each load case. */
  public void writeDeck(Path target, Consumer<String> warnings, Progress progress) {
    List<SolidLoads> cases = loads(compiled.design().getLoadCases(), progress);
    cases.forEach(loads -> loads.warnings().forEach(warnings));
    SolidDeck.write(part, cases, compiled.name(), target, progress);
  }

  private List<SolidLoads> loads(List<LoadCase> loadCases, Progress progress) {
    SolidZones zones = new SolidZones(compiled, part, progress);
    ZoneSurfaces surfaces =
        new ZoneSurfaces(
            compiled.solid(), outline, zones, part.voxels(), evaluator, progress.silent());
    Loadings loadings = new Loadings(zones::of, true);
    List<SolidLoads> cases = new ArrayList<>();
    for (LoadCase loadCase : loadCases) {
      Loading loading = loadings.of(loadCase);
      if (bare.isPresent()) {
        List<Shape> onBeams =
            loadCase.getConditions().stream()
                .map(Loadings.onBeams(compiled, bare.get()).zones())
                .toList();
        loading = new JointForces(bare.get()).apply(loading, onBeams);
      }
      cases.add(new SolidLoads(part, loading, surfaces));
    }
    return cases;
  }
}
