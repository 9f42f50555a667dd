package org.strutwork.core.internal.network;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.support.Require;

/** Explicit beams. Runs of neighbours in the list share a box, and only those boxes are kept. */
public final class ListedNetwork implements Network {
  private static final int RUN = 32;

  private final List<Member> beams;
  private final List<Box> runs = new ArrayList<>();
  private final float[] heights;
  private final Box bounds;
  private final Census census;
  private final Map<Vec3, List<Member>> byNode = new HashMap<>();

  /** Goes through the list once, and shows each beam to {@code inspector} on the way. */
  public ListedNetwork(List<Member> beams, Consumer<Member> inspector) {
    this.beams = beams;
    heights = new float[2 * beams.size()];
    Box all = Box.EMPTY;
    DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    for (int first = 0; first < beams.size(); first += RUN) {
      Box run = survey(first, Math.min(beams.size(), first + RUN), lengths, inspector);
      runs.add(run);
      all = all.union(run);
    }
    bounds = all;
    double longest = Math.max(0, lengths.getMax());
    census = new Census(beams.size(), lengths.getAverage(), longest, false, longest);
  }

  /** Notes the heights and lengths of one run of beams, and returns its box. */
  private Box survey(
      int first, int end, DoubleSummaryStatistics lengths, Consumer<Member> inspector) {
    double[] nodes = new double[6 * (end - first)];
    for (int i = first; i < end; i++) {
      Member beam = beams.get(i);
      double length = beam.length();
      if (!(length > 0 && Double.isFinite(length))) {
        throw new StrutworkException(
            "Strut "
                + (i + 1)
                + ", at "
                + Require.place(beam.start())
                + ", needs a finite length above zero.");
      }
      inspector.accept(beam);
      lengths.accept(length);
      Box box = beam.bounds();
      store(box.min(), nodes, 6 * (i - first));
      store(box.max(), nodes, 6 * (i - first) + 3);

      heights[2 * i] = Math.nextDown((float) box.min().z());
      heights[2 * i + 1] = Math.nextUp((float) box.max().z());
    }
    return Box.around(nodes);
  }

  private static void store(Vec3 point, double[] nodes, int at) {
    nodes[at] = point.x();
    nodes[at + 1] = point.y();
    nodes[at + 2] = point.z();
  }

  /** The box around the axes. */
  public Box bounds() {
    return bounds;
  }

  @Override
  public Census census() {
    return census;
  }

  @Override
  public void collect(Box region, Consumer<Member> sink) {
    double bottom = region.min().z();
    double top = region.max().z();
    for (int run = 0; run < runs.size(); run++) {
      int end = runs.get(run).intersects(region) ? Math.min(beams.size(), (run + 1) * RUN) : 0;
      for (int i = run * RUN; i < end; i++) {
        if (heights[2 * i] <= top && heights[2 * i + 1] >= bottom) {
          sink.accept(beams.get(i));
        }
      }
    }
  }

  @Override
  public synchronized List<Member> beamsAt(Vec3 node) {
    if (byNode.isEmpty()) {
      for (Member beam : beams) {
        byNode.computeIfAbsent(beam.start(), key -> new ArrayList<>()).add(beam);
        byNode.computeIfAbsent(beam.end(), key -> new ArrayList<>()).add(beam);
      }
    }
    return byNode.getOrDefault(node, List.of());
  }
}
