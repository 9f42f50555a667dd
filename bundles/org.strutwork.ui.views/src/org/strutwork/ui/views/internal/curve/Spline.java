package org.strutwork.ui.views.internal.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.strutwork.core.field.Cubic;

/**
 * Cubic Hermite pieces side by side, as the editor shows them. Each edit gives a new spline.
 *
 * <p>Pieces that meet at one value, or at one slope, go on doing so unless an end is moved alone.
 */
public record Spline(List<Piece> pieces) {
  /** The narrowest piece that an edit makes. */
  private static final double NARROWEST = 0.02;

  /** One end of a piece. The slope is per unit of x. */
  public record End(double x, double y, double slope) {}

  /**
   * One cubic.
   *
   * @param support the support radius if its values are weights, and otherwise 0
   */
  public record Piece(End start, End end, double support) {
    public double width() {
      return end.x - start.x;
    }

    public boolean isWeight() {
      return support > 0;
    }

    /** An end's slope as a segment holds it: the angle of a weight, or a change over the piece. */
    public double tilt(End at) {
      return isWeight() ? Math.toDegrees(Math.atan(at.slope * width())) : at.slope * width();
    }

    /** The curve over shares of this piece's width. */
    public Cubic cubic() {
      return Cubic.hermite(start.y, end.y, start.slope * width(), end.slope * width());
    }
  }

  public Spline {
    pieces = List.copyOf(pieces);
  }

  /** Ends are numbered along the curve, two for each piece. */
  public int endCount() {
    return 2 * pieces.size();
  }

  public End end(int index) {
    return index % 2 == 0 ? pieceOf(index).start : pieceOf(index).end;
  }

  /** The first end, and then the far end of each piece. */
  public List<End> knots() {
    return Stream.concat(Stream.of(end(0)), pieces.stream().map(Piece::end)).toList();
  }

  public Piece pieceOf(int end) {
    return pieces.get(end / 2);
  }

  public boolean isJoint(int end) {
    return end > 0 && end < endCount() - 1;
  }

  /** Moves an end up or down, and a joint also sideways, between its neighbours. */
  public Spline moved(int index, double x, double y, boolean alone) {
    End old = end(index);
    if (!isJoint(index)) {
      return with(index, new End(old.x, y, old.slope));
    }
    int before = (index - 1) / 2;
    double left = pieces.get(before).start.x + NARROWEST;
    double right = pieces.get(before + 1).end.x - NARROWEST;
    double within = left < right ? Math.max(left, Math.min(right, x)) : old.x;
    End other = end(across(index));
    boolean joined = !alone && isSameKind(index) && isClose(old.y, other.y);
    return with(index, new End(within, y, old.slope))
        .with(across(index), new End(within, joined ? y : other.y, other.slope));
  }

  public Spline tilted(int index, double slope, boolean alone) {
    End old = end(index);
    Spline tilted = with(index, new End(old.x, old.y, slope));
    if (alone
        || !isJoint(index)
        || !isSameKind(index)
        || !isClose(old.slope, end(across(index)).slope)) {
      return tilted;
    }
    return tilted.with(across(index), new End(old.x, end(across(index)).y, slope));
  }

  /** The same curve with a joint at x, unless that is next to an end. */
  public Spline split(double x) {
    List<Piece> split = new ArrayList<>();
    for (Piece piece : pieces) {
      if (x >= piece.start.x + NARROWEST && x <= piece.end.x - NARROWEST) {
        double share = (x - piece.start.x) / piece.width();
        End joint =
            new End(x, piece.cubic().at(share), piece.cubic().slopeAt(share) / piece.width());
        split.add(new Piece(piece.start, joint, piece.support));
        split.add(new Piece(joint, piece.end, piece.support));
      } else {
        split.add(piece);
      }
    }
    return new Spline(split);
  }

  /** Whether {@link #withoutJoint} can make one piece of the two that meet at this end. */
  public boolean isRemovable(int end) {
    return isJoint(end) && isSameKind(end);
  }

  public Spline withoutJoint(int end) {
    List<Piece> merged = new ArrayList<>(pieces);
    int before = (end - 1) / 2;
    Piece after = merged.remove(before + 1);
    merged.set(before, new Piece(pieces.get(before).start, after.end, after.support));
    return new Spline(merged);
  }

  /** The same values over x from 0 to {@code factor} times as far. */
  public Spline stretched(double factor) {
    UnaryOperator<End> stretch = end -> new End(end.x * factor, end.y, end.slope / factor);
    return new Spline(
        pieces.stream()
            .map(
                piece ->
                    new Piece(stretch.apply(piece.start), stretch.apply(piece.end), piece.support))
            .toList());
  }

  /** The pieces up to x, the last one cut there. */
  public Spline upTo(double x) {
    return new Spline(
        split(x).pieces.stream().filter(piece -> piece.start.x < x - NARROWEST / 2).toList());
  }

  /** This curve followed by its mirror image. */
  public Spline mirrored() {
    double middle = end(endCount() - 1).x;
    UnaryOperator<End> mirror = end -> new End(2 * middle - end.x, end.y, -end.slope);
    List<Piece> both = new ArrayList<>(pieces);
    for (int i = pieces.size() - 1; i >= 0; i--) {
      both.add(
          new Piece(
              mirror.apply(pieces.get(i).end),
              mirror.apply(pieces.get(i).start),
              pieces.get(i).support));
    }
    return new Spline(both);
  }

  private Spline with(int index, End end) {
    Piece old = pieceOf(index);
    List<Piece> changed = new ArrayList<>(pieces);
    changed.set(
        index / 2,
        index % 2 == 0
            ? new Piece(end, old.end, old.support)
            : new Piece(old.start, end, old.support));
    return new Spline(changed);
  }

  private boolean isSameKind(int joint) {
    return pieceOf(joint).isWeight() == pieceOf(across(joint)).isWeight();
  }

  private static int across(int joint) {
    return joint % 2 == 0 ? joint - 1 : joint + 1;
  }

  /** Stored values are rounded, so ends that were made equal may differ in their last digit. */
  private static boolean isClose(double a, double b) {
    return Math.abs(a - b) <= 1e-4 + 2e-3 * Math.abs(a);
  }
}
