package org.strutwork.core.internal.trim;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.Network;
import org.strutwork.core.lattice.Range;

/** Says, beam by beam, what is left for the field and what for the graph. */
public final class Trimming {
  /** Takes the stretch of a beam between two shares of its length. */
  @FunctionalInterface
  public interface Stretches {
    void accept(Member beam, double from, double to);
  }

  /**
   * A beam's stretch as a strut of the graph.
   *
   * @param start where it starts: a node just outside the part is moved onto the surface
   */
  public record Piece(Member beam, double from, double to, Vec3 start, Vec3 end) {}

  final CutGraph graph;
  private final Clearance clearance;
  private final FloatingPieces floating;
  private final DanglingStruts dangling;
  private final TrimRules rules;
  private final Margins margins;

  /** Below this depth no rule removes a strut. */
  private final double safeDepth;

  public Trimming(
      Network network, Box bounds, Surroundings surroundings, Margins margins, TrimRules rules) {
    this.rules = rules;
    this.margins = margins;
    graph = new CutGraph(network, surroundings, margins, rules);
    double length = network.census().typicalLength();
    clearance = new Clearance(surroundings, bounds.grown(length), length);
    floating = new FloatingPieces(graph);
    dangling = new DanglingStruts(graph);
    safeDepth =
        rules.removeDangling()
            ? dangling.bulkDepth
            : rules.removeFloating() ? floating.bulkDepth : 0;
  }

  /** Whether beams within a box could add anything to the part. */
  public boolean mayMatter(Box box) {
    double reach = box.diagonal() / 2 + margins.support();
    return clearance.side(box.centre(), -reach, reach) != Clearance.Side.OUTSIDE;
  }

  /** Hands over the stretches of a beam whose field counts. The part cuts their material later. */
  public void field(Member beam, Stretches sink) {
    boolean selective =
        rules.wholeOnly() || rules.removeDangling() || rules.removeFloating() && !isSealed(beam);
    double half = beam.length() / 2;
    Clearance.Side side =
        clearance.side(
            beam.pointAt(0.5),
            selective ? safeDepth + half : -half - margins.support(),
            half + margins.support());
    if (side == Clearance.Side.OUTSIDE) {
      return;
    }
    if (side == Clearance.Side.INSIDE || !selective || isSafe(beam)) {
      sink.accept(beam, 0, 1);
      return;
    }
    BeamTrace passage = graph.passage(beam);
    if (passage.runs.isEmpty()
        && !rules.wholeOnly()
        && !rules.removeDangling()
        && passage.nearest() > margins.touch()
        && passage.nearest() < margins.support()) {
      sink.accept(beam, 0, 1);
    }
    double from = 0;
    double to = 0;
    for (BeamTrace.Run run : passage.runs) {
      if (stays(passage, run)) {
        Range stretch = passage.field(run);
        if (stretch.low() > to) {
          offer(beam, from, to, sink);
          from = stretch.low();
        }
        to = stretch.high();
      }
    }
    offer(beam, from, to, sink);
  }

  /** Whether a beam lies wholly inside, with an end so deep that no rule removes it. */
  private boolean isSafe(Member beam) {
    double depth = Math.max(safeDepth, beam.length());
    return !rules.removeDangling()
        && (clearance.side(beam.start(), depth, -depth) == Clearance.Side.INSIDE
            || clearance.side(beam.end(), depth, -depth) == Clearance.Side.INSIDE);
  }

  private static void offer(Member beam, double from, double to, Stretches sink) {
    if (to > from) {
      sink.accept(beam, from, to);
    }
  }

  /** Whether a beam surely stays whole, surely lies outside, or has to be looked at. */
  Clearance.Side sideOf(Member beam) {
    double half = beam.length() / 2;
    Clearance.Side side =
        clearance.side(beam.pointAt(0.5), safeDepth + half, half + margins.grip());
    return side == Clearance.Side.NEAR && isSafe(beam) ? Clearance.Side.INSIDE : side;
  }

  /** Hands over the struts that are left of a beam. */
  public void struts(Member beam, Consumer<Piece> sink) {
    Clearance.Side side = sideOf(beam);
    if (side == Clearance.Side.INSIDE) {
      sink.accept(new Piece(beam, 0, 1, beam.start(), beam.end()));
    } else if (side == Clearance.Side.NEAR) {
      BeamTrace passage = graph.passage(beam);
      for (BeamTrace.Run run : passage.runs) {
        Optional<Range> inside = stays(passage, run) ? passage.strut(run) : Optional.empty();
        if (inside.isPresent()) {
          double from = inside.get().low();
          double to = inside.get().high();
          Piece piece =
              new Piece(
                  beam,
                  from,
                  to,
                  run.atStart() ? settled(beam.start()) : beam.pointAt(from),
                  run.atEnd() ? settled(beam.end()) : beam.pointAt(to));
          if (!piece.start.equals(piece.end)) {
            sink.accept(piece);
          }
        }
      }
    }
  }

  /**
   * Hands over the points at which a beam meets the surface: cut ends, and nodes that lie on it.
   */
  public void surfacePoints(Member beam, Consumer<Vec3> sink) {
    double reach = beam.length() / 2 + margins.grip();
    if (clearance.side(beam.pointAt(0.5), reach, reach) != Clearance.Side.NEAR) {
      return;
    }
    for (Vec3 node : List.of(beam.start(), beam.end())) {
      if (Math.abs(graph.distance(node)) <= margins.grip()) {
        sink.accept(settled(node));
      }
    }
    BeamTrace passage = graph.passage(beam);
    for (BeamTrace.Run run : passage.runs) {
      Optional<Range> inside =
          run.isThrough() || !stays(passage, run) ? Optional.empty() : passage.strut(run);
      if (inside.isPresent() && !run.atStart()) {
        sink.accept(beam.pointAt(inside.get().low()));
      }
      if (inside.isPresent() && !run.atEnd()) {
        sink.accept(beam.pointAt(inside.get().high()));
      }
    }
  }

  private Vec3 settled(Vec3 node) {
    return graph.distance(node) > margins.tolerance()
        ? graph.surroundings.onSurface(node, margins.tolerance())
        : node;
  }

  private boolean stays(BeamTrace passage, BeamTrace.Run run) {
    return !dangles(passage, run) && !floats(passage, run);
  }

  boolean dangles(BeamTrace passage, BeamTrace.Run run) {
    return rules.removeDangling() && !dangling.stays(passage, run);
  }

  boolean floats(BeamTrace passage, BeamTrace.Run run) {
    return rules.removeFloating()
        && (rules.wholeOnly() || !isSealed(passage.beam))
        && !floating.stays(passage, run);
  }

  /** Whether the rules could take anything that the part does not cut away. */
  boolean mayRemove() {
    return rules.wholeOnly()
        || rules.removeDangling()
        || rules.removeFloating()
            && !(graph.network.census().cohesive() && graph.surroundings.isSealed());
  }

  /** Under an unbroken skin every cut strut is held, so nothing floats. */
  private boolean isSealed(Member beam) {
    Network.Census census = graph.network.census();
    return census.cohesive() && graph.surroundings.isSealedAround(beam, 3 * census.longest());
  }
}
