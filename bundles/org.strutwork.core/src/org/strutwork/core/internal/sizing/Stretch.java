package org.strutwork.core.internal.sizing;

import org.strutwork.core.field.Cubic;

/** A segment that is not yet placed: it runs between two shares of a strut's length. */
public record Stretch(double from, double to, double support, Cubic weight) {}
