package org.strutwork.design.internal.optimise;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.strutwork.core.lattice.Range;
import org.strutwork.model.AnalysisModel;
import org.strutwork.model.Design;
import org.strutwork.model.OptimisationMethod;

/**
 * What an optimisation has found. Nothing has been changed or written yet.
 *
 * @param method never {@code AUTO}
 * @param steeredBy the model that was solved at each step
 * @param history the steering model's compliance, at the start and after each step
 * @param radii the limits of a strut's radius, or of half a wall
 * @param densities the limits of the relative density, if that was varied
 * @param replaced sentences on what the design loses
 * @param compliance the weighted sum over the load cases
 */
public record Optimised(
    OptimisationMethod method,
    AnalysisModel steeredBy,
    Appraisal before,
    Appraisal after,
    List<Double> history,
    boolean converged,
    Range radii,
    Optional<Range> densities,
    List<String> replaced,
    List<String> warnings,
    double complianceBefore,
    double compliance,
    Change change) {

  /** Makes a design the optimised one. */
  @FunctionalInterface
  public interface Change {

    /**
     * Writes the tables that the design will need beside its file, and gives the edit of the model.
     * The edit is for the design that was optimised, with paths that start from that file.
     *
     * @param replaceable whether a table from an earlier optimisation may be written over
     */
    Consumer<Design> prepare(Path designFile, Predicate<Path> replaceable, Consumer<Path> written);
  }

  /** How many times as stiff the design has become. */
  public double gain() {
    return complianceBefore / compliance;
  }
}
