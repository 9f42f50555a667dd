package org.strutwork.core.lattice;

import java.util.List;
import org.strutwork.core.field.Segment;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sizing.Silhouette;

/**
 * A sized strut, or what trimming leaves of one. Struts that meet have equal ends. Not for clients
 * to implement.
 */
public interface Strut {
  Vec3 start();

  Vec3 end();

  default double length() {
    return start().distanceTo(end());
  }

  /**
   * The radius at a share of the length, without what other struts add at the nodes. It is 0 where
   * a weight curve does not reach the threshold.
   */
  double radiusAt(double share);

  /** False where the strut was given a flat start, as a 3MF beam can be. */
  boolean roundStart();

  boolean roundEnd();

  double thinnest();

  double thickest();

  /** The segments that make this strut's field, from its start. */
  List<Segment> segments();

  /**
   * The radius that this strut has when it stands alone, solved from its field. Shares below 0 and
   * above 1 give the shape of its ends.
   */
  default double silhouetteAt(double share, double threshold, double nodeBulge) {
    return Silhouette.alone(segments(), share, threshold, nodeBulge);
  }
}
