package org.strutwork.design.internal.optimise;

import java.util.List;
import java.util.Optional;
import org.strutwork.core.lattice.Range;
import org.strutwork.model.AnalysisModel;

/**
 * What either method hands back: an {@link Optimised} but for the analysis of the original.
 *
 * @param volumeBefore that of the original's slices
 */
record Draft(
    AnalysisModel steeredBy,
    double volumeBefore,
    Appraisal after,
    List<Double> history,
    boolean converged,
    Range radii,
    Optional<Range> densities,
    List<String> replaced,
    List<String> warnings,
    Optimised.Change change) {}
