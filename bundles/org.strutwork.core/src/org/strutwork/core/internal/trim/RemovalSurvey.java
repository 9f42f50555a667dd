package org.strutwork.core.internal.trim;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.Network;
import org.strutwork.core.internal.support.SurfacePoint;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.shape.Shape;

/** Adds up what trimming removes, from every beam or from those at some places. Used once. */
public final class RemovalSurvey {
  /** Even a quick survey looks at all beams of a network with no more than this. */
  private static final int FEW_BEAMS = 600;

  /** A list has been gone through already, and this many of its beams cost little more. */
  private static final int LISTED_BEAMS = 5000;

  /** An estimate rests on at least this many beams. */
  private static final int FEWEST_SAMPLED = 100;

  private static final int TRIES_A_PLACE = 20;
  private static final Range WHOLE = new Range(0, 1);

  /** A crumb has at most this length, in usual struts. */
  private static final double CRUMB_LENGTH = 3;

  /** The lattice goes on within this many of its longer struts from a crumb. */
  private static final double CRUMB_GAP = 1.5;

  private final Trimming trimming;
  private final CutGraph graph;
  private final ToDoubleFunction<Member> radius;
  private final Progress progress;
  private final Tally cut = new Tally();
  private final Tally dangling = new Tally();
  private final Tally floating = new Tally();
  private final Set<Vec3> floatingNodes = new HashSet<>();
  private Removals.Piece largest = Removals.Piece.NONE;
  private int pieces;
  private double volume;
  private double length;
  private long beams;

  /** The volume that one rule has taken so far, and the middle of its largest strut. */
  private static final class Tally {
    double volume;
    double most;
    Vec3 place = Vec3.ZERO;

    void add(double more, Vec3 where) {
      volume += more;
      if (more > most) {
        most = more;
        place = where;
      }
    }
  }

  /** {@code radius} gives a beam's usual radius. */
  public RemovalSurvey(Trimming trimming, ToDoubleFunction<Member> radius, Progress progress) {
    this.trimming = trimming;
    this.radius = radius;
    this.progress = progress;
    graph = trimming.graph;
  }

  /** Looks at every beam in a box that holds them all. */
  public Removals complete(Box bounds) {
    if (!trimming.mayRemove()) {
      return Removals.NONE;
    }
    graph.network.collect(bounds, trimming::mayMatter, beam -> count(beam, WHOLE));
    return result(true, 1);
  }

  /** Takes about the same short time for a network of any size. */
  public Removals quick(Box bounds) {
    Network.Census census = graph.network.census();
    int places = graph.network.affordablePlaces();
    if (!trimming.mayRemove() || census.count() <= (places == 0 ? LISTED_BEAMS : FEW_BEAMS)) {
      return complete(bounds);
    }
    if (places == 0) {
      long stride = (long) Math.ceil(census.count() / LISTED_BEAMS) | 1;
      long[] seen = {0};
      graph.network.collect(
          bounds,
          beam -> {
            if (seen[0]++ % stride == 0) {
              count(beam, WHOLE);
            }
          });
      return result(false, stride);
    }
    Shape part = graph.surroundings.room().orElseThrow();
    // Fewer places are each searched more widely.
    double reach = census.typicalLength() * Math.max(0.4, 2.5 / Math.sqrt(places));
    for (int i = 0, found = 0; found < places && i < TRIES_A_PLACE * places; i++) {
      Vec3 point = Survey.spread(part.bounds().grown(reach), i);
      Box window = new Box(point, point).grown(reach);
      if (part.distance(point) < window.diagonal() / 2) {
        found++;
        // Only what lies in the window counts, or long struts would weigh more than their share.
        graph.network.collect(window, beam -> count(beam, within(beam, window)));
      }
    }
    // Small bodies and thin limbs have little volume, but their share of the surface.
    for (SurfacePoint point :
        SurfacePoint.spread(part.surface(), graph.rules.removeFloating() ? places : 0)) {
      graph.network.collect(
          new Box(point.position(), point.position()).grown(reach), this::findPieces);
    }
    boolean enough = beams >= FEWEST_SAMPLED;
    return result(false, enough ? census.count() * census.typicalLength() / length : 0);
  }

  /** {@code scale} takes the beams that were counted to all of them; 0 if there is no telling. */
  private Removals result(boolean complete, double scale) {
    return new Removals(
        complete, loss(cut, scale), loss(dangling, scale), loss(floating, scale), pieces, largest);
  }

  private Removals.Loss loss(Tally tally, double scale) {
    return tally.volume * scale > 0
        ? new Removals.Loss(scale * tally.volume, tally.volume / volume, tally.place)
        : Removals.Loss.NONE;
  }

  /** The shares between which a beam passes through a box; the wrong way round if it does not. */
  private static Range within(Member beam, Box box) {
    double low = 0;
    double high = 1;
    for (int axis = 0; axis < 3; axis++) {
      double start = beam.start().get(axis);
      double run = beam.end().get(axis) - start;
      double first = (box.min().get(axis) - start) / run;
      double second = (box.max().get(axis) - start) / run;
      low = Math.max(low, Math.min(first, second));
      high = Math.min(high, Math.max(first, second));
    }
    return new Range(low, high);
  }

  private void count(Member beam, Range window) {
    progress.checkCancelled();
    Clearance.Side side =
        window.low() < window.high() ? trimming.sideOf(beam) : Clearance.Side.OUTSIDE;
    if (side == Clearance.Side.INSIDE) {
      add(beam, window.high() - window.low());
    } else if (side == Clearance.Side.NEAR) {
      BeamTrace passage = graph.passage(beam);
      boolean dropped = graph.rules.wholeOnly() && passage.runs.isEmpty();
      if (dropped) {
        passage = graph.cutPassage(beam);
      }
      for (BeamTrace.Run run : passage.runs) {
        count(passage, run, window, dropped);
      }
    }
  }

  private void count(BeamTrace passage, BeamTrace.Run run, Range window, boolean dropped) {
    double rod = add(passage.beam, share(passage, run, window));
    Vec3 middle = middle(passage, run);
    if (dropped) {
      cut.add(rod, middle);
    } else if (trimming.dangles(passage, run)) {
      dangling.add(rod, middle);
    } else if (trimming.floats(passage, run)) {
      floating.add(rod, middle);
      explore(passage, run);
    }
  }

  /** Notes that a share of a beam lies in the part, and returns its volume. */
  private double add(Member beam, double share) {
    double rod = rod(beam, share);
    beams++;
    length += share * beam.length();
    volume += rod;
    return rod;
  }

  private void findPieces(Member beam) {
    progress.checkCancelled();
    if (trimming.sideOf(beam) == Clearance.Side.NEAR) {
      BeamTrace passage = graph.passage(beam);
      for (BeamTrace.Run run : passage.runs) {
        if (!trimming.dangles(passage, run) && trimming.floats(passage, run)) {
          explore(passage, run);
        }
      }
    }
  }

  /** Measures the piece of a floating run, unless it is known. A large one would not float. */
  private void explore(BeamTrace first, BeamTrace.Run start) {
    if (!start.atStart() && !start.atEnd()) {
      double share = share(first, start, WHOLE);
      note(rod(first.beam, share), share * first.beam.length(), middle(first, start));
      return;
    }
    Vec3 origin = start.atStart() ? first.beam.start() : first.beam.end();
    Deque<Vec3> open = new ArrayDeque<>();
    if (floatingNodes.add(origin)) {
      open.add(origin);
    }
    double rods = 0;
    double total = 0;
    while (!open.isEmpty()) {
      Vec3 node = open.remove();
      for (Member beam : graph.deepestFirst(node)) {
        BeamTrace passage = graph.passage(beam);
        Optional<BeamTrace.Run> run = passage.runAt(node);
        if (run.isPresent()) {
          // A whole strut is met from both its ends.
          double share = run.get().isThrough() ? 0.5 : share(passage, run.get(), WHOLE);
          rods += rod(beam, share);
          total += share * beam.length();
          if (run.get().isThrough() && floatingNodes.add(CutGraph.otherEnd(beam, node))) {
            open.add(CutGraph.otherEnd(beam, node));
          }
        }
      }
    }
    note(rods, total, origin);
  }

  private void note(double rods, double total, Vec3 place) {
    if (rods == 0) {
      return;
    }
    pieces++;
    boolean larger = rods > largest.volume();
    if (larger || largest.crumb()) {
      double struts = total / graph.network.census().typicalLength();
      boolean crumb = struts < 0.5 || struts <= CRUMB_LENGTH && hasLatticeBeside(place);
      if (crumb == largest.crumb() ? larger : !crumb) {
        largest = new Removals.Piece(rods, crumb, place);
      }
    }
  }

  private boolean hasLatticeBeside(Vec3 place) {
    double gap = CRUMB_GAP * graph.network.census().grain();
    boolean[] found = {false};
    graph.network.collect(
        new Box(place, place).grown(gap),
        cells -> !found[0],
        beam -> {
          if (!found[0]
              && Math.min(beam.start().distanceTo(place), beam.end().distanceTo(place)) <= gap) {
            trimming.struts(beam, kept -> found[0] = true);
          }
        });
    return found[0];
  }

  /** The share of its beam that a run has in the part and in a window. */
  private static double share(BeamTrace passage, BeamTrace.Run run, Range window) {
    Optional<Range> inside = passage.strut(run);
    return inside.isEmpty()
        ? 0
        : window.clamp(inside.get().high()) - window.clamp(inside.get().low());
  }

  private static Vec3 middle(BeamTrace passage, BeamTrace.Run run) {
    return passage.beam.pointAt((passage.share(run.first()) + passage.share(run.last())) / 2);
  }

  private double rod(Member beam, double share) {
    return share == 0
        ? 0
        : Math.PI * Math.pow(radius.applyAsDouble(beam), 2) * share * beam.length();
  }
}
