package org.strutwork.design.internal.optimise;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.analysis.internal.printability.PrintReport;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.figures.FillRoom;
import org.strutwork.design.internal.study.ParameterTargets;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.design.internal.study.Thicknesses;
import org.strutwork.design.internal.study.TrialCompiler;
import org.strutwork.model.Design;
import org.strutwork.model.Identified;
import org.strutwork.model.SupportStyle;
import org.strutwork.model.internal.support.Elements;

/** Builds a design with trial densities, whose tables it keeps in a temporary folder. */
final class DensityTrials implements AutoCloseable {

  private final Design design;
  private final Consumer<Design> keepCells;
  private final DensitySpace space;
  private final TrialCompiler compiler;
  private final Progress progress;
  private final Path folder;
  private final List<Path> tables = new ArrayList<>();
  private int written;

  DensityTrials(
      Design design,
      Consumer<Design> keepCells,
      DensitySpace space,
      TrialCompiler compiler,
      Progress progress) {
    this.design = design;
    this.keepCells = keepCells;
    this.space = space;
    this.compiler = compiler;
    this.progress = progress;
    try {
      folder = Files.createTempDirectory("strutwork-trials");
    } catch (IOException e) {
      throw IoFailures.writing(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  FieldEvaluator evaluator() {
    return compiler.evaluator();
  }

  List<DensityField> fields(double[] densities) {
    return space.grids.stream().map(grid -> DensityField.of(grid, densities)).toList();
  }

  CompiledDesign graded(double[] densities) {
    Design trial = copy();
    dropTables();
    for (DensityField field : fields(densities)) {
      // The compiler would take a table of the same name, size and time for the one it has read.
      Path table = folder.resolve("density-" + written++ + ".csv");
      tables.add(table);
      AtomicFile.writeText(table, field.table());
      field.grade(trial, table.toAbsolutePath().toString());
    }
    ParameterTargets.dropStale(trial);
    return compiler.compile(trial, progress);
  }

  /** With the same density throughout all fills, and no supports. */
  CompiledDesign even(double density) {
    Design trial = copy();
    trial.getSupports().setStyle(SupportStyle.NONE);
    List<Identified> originals = Thicknesses.fillsOf(design);
    List<Identified> copies = Thicknesses.fillsOf(trial);
    space.grids.forEach(
        grid -> Thicknesses.setEven(copies.get(originals.indexOf(grid.fill.element())), density));
    ParameterTargets.dropStale(trial);
    return compiler.compile(trial, progress);
  }

  /** A grid's fill as it is in a trial. */
  FillRoom fillIn(CompiledDesign trial, DensityGrid grid) {
    Identified copy =
        Thicknesses.fillsOf(trial.design())
            .get(Thicknesses.fillsOf(design).indexOf(grid.fill.element()));
    return FillRoom.allOf(trial).stream()
        .filter(fill -> fill.element() == copy)
        .findFirst()
        .orElseThrow(
            () ->
                new StrutworkException(
                    "Nothing is left of " + Elements.describe(copy) + " at another density."));
  }

  /** The volume of a design's slices. */
  double volume(CompiledDesign compiled) {
    double thinnest =
        FillRoom.allOf(compiled).stream().mapToDouble(fill -> fill.sizes().low()).min().orElse(0);
    return compiler.slicedVolume(compiled, thinnest / 2, progress);
  }

  PrintReport check(CompiledDesign compiled) {
    return PrintCheck.run(compiled, compiler.slicer(), compiler.evaluator(), progress);
  }

  @Override
  public void close() {
    dropTables();
    folder.toFile().delete();
  }

  private Design copy() {
    Design trial = EcoreUtil.copy(design);
    keepCells.accept(trial);
    return trial;
  }

  private void dropTables() {
    tables.forEach(table -> table.toFile().delete());
    tables.clear();
  }
}
