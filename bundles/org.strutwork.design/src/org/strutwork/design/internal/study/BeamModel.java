package org.strutwork.design.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BeamFrameBuilder;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.Stage;
import org.strutwork.analysis.internal.export.DeckWriter;
import org.strutwork.analysis.internal.statics.CaseResult;
import org.strutwork.analysis.internal.statics.Equilibrium;
import org.strutwork.analysis.internal.statics.JointStiffening;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.analysis.internal.statics.NodeLoads;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.Fill;
import org.strutwork.model.LoadCase;
import org.strutwork.model.internal.support.MaterialProperties;

/** A design's struts as a frame of beams, with its material and load cases. */
public final class BeamModel {
  /** What the frame, its matrix and the solver take at their peak. */
  private static final long BYTES_A_STRUT = 4000;

  /** The estimated shortfall up to which the true one is within 10%. */
  private static final double TOLERANCE = 0.07;

  /** A strut with less of its radius left runs along an edge, and is loaded well off its centre. */
  private static final double SLIVER = 0.6;

  /** By how much that was measured to soften a lattice of nothing but such struts. */
  private static final double SLIVER_ERROR = 0.3;

  private static final double ON_SURFACE = 1e-4;

  private final CompiledDesign compiled;
  private final BeamFrame frame;
  private final int[] lattices;
  private final double[] trims;
  private final int pinched;

  private BeamModel(CompiledDesign compiled, BeamFrameBuilder.Built built) {
    this.compiled = compiled;
    lattices = built.groups();
    pinched = built.pinched();
    BeamFrame whole = built.frame();
    trims = new double[whole.strutCount()];
    Arrays.setAll(
        trims,
        strut ->
            compiled
                .lattices()
                .get(lattices[strut])
                .part()
                .map(part -> TrimmedSection.radiusFactor(whole, strut, part))
                .orElse(1.0));
    double[][] radii = new double[trims.length][];
    Arrays.setAll(
        radii,
        strut -> Arrays.stream(whole.radii(strut)).map(radius -> radius * trims[strut]).toArray());
    frame = whole.withRadii(radii);
  }

  /** Refuses a design with sheets, which have no struts to stand for them. */
  public static BeamModel of(CompiledDesign compiled, Progress progress) {
    ModelChoice.requireSingle(compiled);
    if (SolidWalls.hasSheets(compiled.solid())) {
      throw new StrutworkException(
          "The design has sheets, which a beam model cannot hold. Use the solid model.");
    }
    return ofStruts(compiled.withoutSupports(), progress);
  }

  /** The struts, whatever else the design has. */
  static BeamModel ofStruts(CompiledDesign compiled, Progress progress) {
    BeamFrameBuilder builder = new BeamFrameBuilder();
    long most = Runtime.getRuntime().maxMemory() / BYTES_A_STRUT;
    // Trimming seldom takes half, so the heap need not be filled to find out.
    if (compiled.lattices().stream()
            .filter(each -> each.element() instanceof Fill)
            .mapToLong(each -> each.struts().estimatedCount())
            .sum()
        > 2 * most) {
      throw tooManyStruts(most);
    }
    AtomicLong count = new AtomicLong();
    for (int index = 0; index < compiled.lattices().size(); index++) {
      int lattice = index;
      compiled
          .lattices()
          .get(index)
          .struts()
          .forEachStrut(
              strut -> {
                if (count.incrementAndGet() > most) {
                  throw tooManyStruts(most);
                }
                builder.add(strut.start(), strut.end(), strut::radiusAt, lattice);
              },
              new Stage(progress, index, compiled.lattices().size()));
    }
    BeamFrameBuilder.Built built = builder.build();
    if (built.frame().strutCount() == 0) {
      throw new StrutworkException("The design has no struts to make a beam model of.");
    }
    return new BeamModel(compiled, built);
  }

  private static StrutworkException tooManyStruts(long most) {
    return new StrutworkException(
        "The design has more struts than the "
            + Numbers.count(most)
            + " whose beam model fits in memory. Use larger cells, or give Java more memory with"
            + " -Xmx.");
  }

  /** Where the part's surface cuts a strut lengthwise, its radius here is that of the area left. */
  public BeamFrame frame() {
    return frame;
  }

  public BulkMaterial material() {
    return materialOf(compiled);
  }

  static BulkMaterial materialOf(CompiledDesign compiled) {
    MaterialProperties material = MaterialProperties.of(compiled.design().getMaterial());
    return new BulkMaterial(
        material.name(),
        material.youngsModulus(),
        material.poissonsRatio(),
        material.density(),
        material.yieldStrength());
  }

  /** One of the design's load cases, with its zones as shapes. */
  public Loading loading(LoadCase loadCase) {
    return Loadings.onBeams(compiled, frame).of(loadCase);
  }

  /** Solves some of the design's load cases. */
  public List<CaseResult> analyse(List<LoadCase> loadCases, Progress progress) {
    return results(solve(loadCases, progress));
  }

  /** Writes the model with a step for each load case. */
  public void writeDeck(DeckWriter writer, Path target, Consumer<String> warnings) {
    List<NodeLoads> cases = nodeLoads(compiled.design().getLoadCases());
    omissions().forEach(warnings);
    cases.forEach(loads -> loads.warnings().forEach(warnings));
    writer.write(frame, material(), cases, compiled.name(), target);
  }

  /** Where the design or its results are outside the range of a beam model. */
  public List<String> warnings(List<CaseResult> results) {
    List<String> warnings = omissions();
    doubt(results, Progress.NONE)
        .ifPresent(doubt -> warnings.add("The beam model is outside its range: " + doubt + "."));
    results.forEach(result -> warnings.addAll(result.warnings()));
    return warnings;
  }

  /**
   * Says, as a clause, why the stiffness of some load case may be more than 10% from the solid's.
   */
  Optional<String> doubt(List<CaseResult> results, Progress progress) {
    for (CaseResult result : results) {
      Equilibrium state = result.state();
      double joints = JointStiffening.of(state, compiled.solid().nodeBulge());
      if (joints > TOLERANCE) {
        return Optional.of("the struts are too stubby for beams" + couldBe(joints));
      }
      double cut =
          SLIVER_ERROR * JointStiffening.energyShare(state, strut -> trims[strut] < SLIVER);
      if (cut > TOLERANCE) {
        return Optional.of(
            "the part's edges cut the loaded struts too much for beams" + couldBe(cut));
      }
      double turning = joints + JointStiffening.ofTurning(state, progress);
      if (turning > TOLERANCE) {
        return Optional.of(
            "what is moved cannot turn as freely as the ends of beams" + couldBe(turning));
      }
    }
    return Optional.empty();
  }

  private static String couldBe(double error) {
    return ", which could be " + Math.round(100 * error) + "% off";
  }

  CompiledDesign compiled() {
    return compiled;
  }

  /** The number of a strut's lattice in the compiled design. */
  int latticeOf(int strut) {
    return lattices[strut];
  }

  /** A strut's radius in the frame over its radius in the design. */
  double trim(int strut) {
    return trims[strut];
  }

  List<Equilibrium> solve(List<LoadCase> loadCases, Progress progress) {
    Loadings.requireSome(loadCases);
    return Equilibrium.solve(frame, material(), nodeLoads(loadCases), progress);
  }

  List<CaseResult> results(List<Equilibrium> solved) {
    List<Shape> solids =
        compiled.solid().bodies().stream().flatMap(body -> body.solid().stream()).toList();
    BitSet embedded = new BitSet();
    IntStream.range(0, frame.strutCount())
        .filter(strut -> solids.stream().anyMatch(solid -> liesIn(solid, strut)))
        .forEach(embedded::set);
    return solved.stream().map(state -> new CaseResult(state, embedded::get)).toList();
  }

  private boolean liesIn(Shape solid, int strut) {
    return DoubleStream.of(0.05, 0.5, 0.95)
        .mapToObj(share -> frame.point(strut, share))
        .allMatch(
            point ->
                solid.bounds().grown(ON_SURFACE).contains(point)
                    && solid.distance(point) <= ON_SURFACE);
  }

  private List<NodeLoads> nodeLoads(List<LoadCase> loadCases) {
    return loadCases.stream().map(loadCase -> new NodeLoads(frame, loading(loadCase))).toList();
  }

  private List<String> omissions() {
    List<String> warnings = new ArrayList<>();
    if (compiled.solid().bodies().stream().anyMatch(body -> BodyRule.of(body).hasWalls())) {
      warnings.add(
          "The beam model holds the struts alone. It leaves out skins and solid regions, so the"
              + " real part is stiffer.");
    }
    if (pinched > 0) {
      warnings.add(
          "The beam model leaves out "
              + Numbers.count(pinched, "strut")
              + " whose radius falls to nothing.");
    }
    return warnings;
  }
}
