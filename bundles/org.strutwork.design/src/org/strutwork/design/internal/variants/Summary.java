package org.strutwork.design.internal.variants;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.strutwork.analysis.internal.printability.PrintFinding;

/**
 * What is known of a design, in plain values that are small enough to keep for many designs.
 *
 * @param mass in grams; this and the density are NaN until they are measured
 * @param estimated whether those two come from a sample
 * @param model the one that solved the cases, or nothing
 * @param printability what the check says in all, or nothing if it has not run
 * @param notes from validation and analysis, and what could not be found and why
 * @param solvesOnRequest whether the load cases were left out, as they would take long
 */
public record Summary(
    String material,
    double mass,
    double density,
    boolean estimated,
    String model,
    List<Case> cases,
    String printability,
    int printErrors,
    List<Faults> faults,
    List<Note> notes,
    boolean solvesOnRequest) {
  /** Of a design that nothing is known of yet. */
  public static final Summary NONE = of(List.of());

  /** A solved load case, with a figure for each of {@link CaseColumns} in their order. */
  public record Case(String name, List<Double> figures) {
    public double figure(CaseColumns column) {
      return figures.get(column.ordinal());
    }
  }

  /** The print check's findings of one kind. */
  public record Faults(PrintFinding.Kind kind, int count) {}

  /** An error or a warning. */
  public record Note(boolean error, String text) {}

  public Summary {
    Objects.requireNonNull(material);
    Objects.requireNonNull(model);
    Objects.requireNonNull(printability);
    cases = List.copyOf(cases);
    faults = List.copyOf(faults);
    notes = List.copyOf(notes);
  }

  /** Of a design that could not be examined at all. */
  public static Summary failed(String cause) {
    return of(List.of(new Note(true, cause)));
  }

  /** The least of any load case; NaN if none was solved. */
  public double least(CaseColumns column) {
    return cases.stream().mapToDouble(each -> each.figure(column)).min().orElse(Double.NaN);
  }

  /** This summary, with what a later step on the same design has found. */
  public Summary with(Summary later) {
    Summary measured = Double.isNaN(later.mass) ? this : later;
    Summary solved = later.isPastSolving() ? later : this;
    Summary checked = later.isChecked() ? later : this;
    return new Summary(
        measured.material,
        measured.mass,
        measured.density,
        measured.estimated,
        solved.model,
        solved.cases,
        checked.printability,
        checked.printErrors,
        checked.faults,
        Stream.concat(notes.stream(), later.notes.stream()).distinct().toList(),
        solved.solvesOnRequest);
  }

  /** Whether it has load cases that were solved, or left for a request. */
  public boolean isPastSolving() {
    return solvesOnRequest || !cases.isEmpty();
  }

  public boolean isChecked() {
    return !printability.isEmpty();
  }

  public boolean hasFailed() {
    return notes.stream().anyMatch(Note::error);
  }

  public int errorCount() {
    return printErrors + (int) notes.stream().filter(Note::error).count();
  }

  /** The errors and the warnings. */
  public int findingCount() {
    return notes.size() + faults.stream().mapToInt(Faults::count).sum();
  }

  private static Summary of(List<Note> notes) {
    return new Summary(
        "", Double.NaN, Double.NaN, false, "", List.of(), "", 0, List.of(), notes, false);
  }
}
