package org.strutwork.ui.views.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.lattice.Transfer;
import org.strutwork.design.internal.elements.Gradations;
import org.strutwork.model.Gradation;
import org.strutwork.model.Knot;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;

/**
 * The transfer curve of a gradation. Where its value falls from start to end, so does the spline,
 * although the knots rise from 0 to 1.
 */
record TransferCurve(Gradation gradation) implements Curve {
  private static final double SAME = 1e-6;
  private static final int DIGITS = 4;

  @Override
  public EObject owner() {
    return gradation;
  }

  @Override
  public String title() {
    return "Transfer curve of " + Elements.describe(gradation);
  }

  @Override
  public String editLabel() {
    return "Edit Transfer Curve";
  }

  @Override
  public String across() {
    return hasSourceRange() ? "against the source" : "across the source's range";
  }

  @Override
  public String valuesOf(Spline.Piece piece) {
    return switch (gradation.getTarget()) {
      case RADIUS -> "Radius, mm";
      case WALL -> "Wall, mm";
      case SKIN -> "Skin, mm";
      case DENSITY -> "Relative density";
      case BLEND -> "Blend";
      case SUPPORT -> "Support radius, mm";
      case YA -> "Weight ya";
      case YB -> "Weight yb";
      case THETA1 -> "θ1, degrees";
      case THETA2 -> "θ2, degrees";
      case SPACING -> "Spacing, mm";
    };
  }

  @Override
  public Spline read() {
    if (gradation.getFrom() == null || gradation.getTo() == null) {
      throw new StrutworkException(
          "This gradation takes its source as the value. Give it From and To, and a curve leads"
              + " from one to the other.");
    }
    Transfer transfer = Gradations.curve(gradation);
    double[] places =
        DoubleStream.concat(
                DoubleStream.of(0, 1), gradation.getKnots().stream().mapToDouble(Knot::getAt))
            .filter(at -> at >= 0 && at <= 1)
            .map(Math::abs)
            .distinct()
            .sorted()
            .toArray();
    List<Spline.Piece> pieces = new ArrayList<>();
    for (int i = 1; i < places.length; i++) {
      double from = places[i - 1];
      double width = places[i] - from;
      // Four even samples give a cubic's end slopes exactly.
      double[] y =
          IntStream.range(0, 4)
              .mapToDouble(step -> flipped(transfer.at(from + width * step / 3)))
              .toArray();
      pieces.add(
          new Spline.Piece(
              new Spline.End(from, y[0], (-5.5 * y[0] + 9 * y[1] - 4.5 * y[2] + y[3]) / width),
              new Spline.End(places[i], y[3], (5.5 * y[3] - 9 * y[2] + 4.5 * y[1] - y[0]) / width),
              0));
    }
    return new Spline(pieces);
  }

  @Override
  public void write(Spline before, Spline after) {
    List<Spline.End> old = before.knots();
    List<Spline.End> knots = after.knots();
    if (knots.size() < old.size()) {
      gradation.getKnots().removeIf(knot -> knots.stream().noneMatch(end -> isAt(knot, end)));
      return;
    }
    if (knots.size() > old.size()) {
      knots.subList(1, knots.size() - 1).forEach(this::knotAt);
      // A new knot changes its neighbours' automatic slopes, and must not change the curve.
      old = read().knots();
    }
    for (int i = 0; i < knots.size(); i++) {
      update(old.get(i), knots.get(i));
    }
  }

  @Override
  public double allowed(Spline.Piece piece, double value) {
    return Math.max(0, Math.min(1, value));
  }

  @Override
  public double shown(double value) {
    return gradation.getFrom() + flipped(value) * (gradation.getTo() - gradation.getFrom());
  }

  @Override
  public double shownAcross(double x) {
    return hasSourceRange()
        ? gradation.getSourceFrom() + x * (gradation.getSourceTo() - gradation.getSourceFrom())
        : x;
  }

  @Override
  public boolean canBreak() {
    return false;
  }

  /** A slope stays automatic until it is changed itself. */
  private void update(Spline.End old, Spline.End end) {
    boolean tilted = Math.abs(old.slope() - end.slope()) > 2e-3;
    if (Math.abs(old.x() - end.x()) > SAME || Math.abs(old.y() - end.y()) > SAME || tilted) {
      Knot knot = knotAt(old);
      knot.setAt(Values.rounded(end.x(), 2 * DIGITS));
      knot.setValue(Values.rounded(flipped(end.y()), DIGITS));
      if (tilted) {
        knot.setSlope(Values.rounded(falls() ? -end.slope() : end.slope(), DIGITS) + 0.0);
      }
    }
  }

  /** The knot at an end, which is added in its place if there is none. */
  private Knot knotAt(Spline.End end) {
    List<Knot> knots = gradation.getKnots();
    return knots.stream()
        .filter(knot -> isAt(knot, end))
        .findFirst()
        .orElseGet(
            () -> {
              Knot knot = LatticeFactory.eINSTANCE.createKnot();
              knot.setAt(Values.rounded(end.x(), 2 * DIGITS));
              knot.setValue(Values.rounded(flipped(end.y()), DIGITS));
              knots.add(
                  (int) knots.stream().filter(other -> other.getAt() < end.x()).count(), knot);
              return knot;
            });
  }

  private static boolean isAt(Knot knot, Spline.End end) {
    return Math.abs(knot.getAt() - end.x()) < SAME;
  }

  private boolean hasSourceRange() {
    return gradation.getSourceFrom() != null && gradation.getSourceTo() != null;
  }

  private boolean falls() {
    return gradation.getFrom() > gradation.getTo();
  }

  private double flipped(double value) {
    return falls() ? 1 - value : value;
  }
}
