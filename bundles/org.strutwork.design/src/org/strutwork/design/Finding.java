package org.strutwork.design;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.strutwork.model.internal.io.LatticeXml;

/**
 * Something wrong with a design.
 *
 * @param message names the element, the fault and the remedy
 * @param feature the element's value that is at fault, if it is a single one
 */
public record Finding(
    Severity severity,
    Code code,
    String message,
    EObject element,
    Optional<EStructuralFeature> feature) {
  /** Only what makes a result meaningless is an error. */
  public enum Severity {
    WARNING,
    ERROR
  }

  /** The kind of fault, from which an editor knows what fixes to offer. */
  public enum Code {
    EMPTY,
    MISSING_VALUE,
    OUT_OF_RANGE,
    UNUSED_VALUE,
    BAD_ID,
    BAD_REFERENCE,
    ZERO_LENGTH_STRUT,
    DUPLICATE_STRUT,
    DANGLING_STRUT,
    BAD_SHARES,
    VERTICAL_TANGENT,
    NEGATIVE_CURVE,
    BELOW_THRESHOLD,
    TOO_THIN,
    TOO_THICK,
    INEXACT_PROFILE,
    BAD_CELL,
    BAD_GRADATION,
    BAD_LOAD_CASE,
    MISSING_FILE,
    FLAWED_FILE,
    SUSPECT_UNIT,
    CANNOT_BUILD,
    /**
     * A wall or a skin that can fall between two samples.
     *
     * @since 0.2
     */
    THIN_WALL,
    /**
     * A strut that a node bulge shrinks or loses.
     *
     * @since 0.2
     */
    SHORT_STRUT,
    /**
     * Struts that the slices show, but that break up in a mesh.
     *
     * @since 0.2
     */
    COARSE_MESH,
    /**
     * Trimming that takes much of a lattice.
     *
     * @since 0.2
     */
    REMOVED_STRUTS,

    /**
     * A face that the part no longer has.
     *
     * @since 0.2
     */
    MISSING_FACE
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The message after the file's name and, where it is known, the element's line. */
  public String located(Path file) {
    OptionalInt line = LatticeXml.lineOf(element);
    return file + (line.isPresent() ? ", line " + line.getAsInt() : "") + ": " + message;
  }
}
