package org.strutwork.core.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.member.Member;

/** Beams on demand. Those that meet have equal ends. Safe to share between threads. */
public interface Network {
  /**
   * Hands over, once each, the beams that pass through a finite region, and perhaps some near it.
   * Any two come in the same order whatever the region.
   */
  void collect(Box region, Consumer<Member> sink);

  /** The same, but free to leave out the beams of a cell whose box is not wanted. */
  default void collect(Box region, Predicate<Box> wanted, Consumer<Member> sink) {
    collect(region, sink);
  }

  /** The beams that start or end at a node. */
  default List<Member> beamsAt(Vec3 node) {
    List<Member> beams = new ArrayList<>();
    collect(
        new Box(node, node),
        beam -> {
          if (beam.start().equals(node) || beam.end().equals(node)) {
            beams.add(beam);
          }
        });
    return beams;
  }

  Census census();

  /**
   * At how many scattered places beams can be asked for within milliseconds; 0 if it is quicker to
   * go through them in order.
   */
  default int affordablePlaces() {
    return 0;
  }

  /**
   * What is known of a network without making it.
   *
   * @param count about how many beams lie in the part
   * @param longest no beam in the part is longer
   * @param cohesive whether the untrimmed network is one piece with no loose end
   * @param grain the length of the longer beams where the network is coarsest
   */
  record Census(
      double count, double typicalLength, double longest, boolean cohesive, double grain) {
    private static final double MOST_STRUTS = 1e13;

    public Census {
      if (!(count <= MOST_STRUTS)) {
        throw new StrutworkException(
            "The fill would have more than "
                + Numbers.count((long) MOST_STRUTS, "strut")
                + ". Make its cells larger, or check the part's unit.");
      }
    }
  }
}
