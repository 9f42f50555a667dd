package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.statics.Loading;
import org.strutwork.analysis.internal.statics.ZoneCondition;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.shape.Shape;

/**
 * Puts the forces on a bare lattice at its joints, as beams have them. Spread over the struts in a
 * face, a force would bend each of them between its ends, which a load on the lattice does not
 * mean.
 */
record JointForces(BeamFrame frame) {
  private static final double ON_SURFACE = 1e-4;

  /**
   * A force whose zone holds no joint stays as it is.
   *
   * @param onBeams each condition's zone as beams would have it
   */
  Loading apply(Loading loading, List<Shape> onBeams) {
    double[] radii = new double[frame.nodeCount()];
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      radii[frame.start(strut)] = Math.max(radii[frame.start(strut)], frame.radius(strut, 0));
      radii[frame.end(strut)] = Math.max(radii[frame.end(strut)], frame.radius(strut, 1));
    }
    List<ZoneCondition> conditions = new ArrayList<>(loading.conditions());
    for (int index = 0; index < conditions.size(); index++) {
      if (conditions.get(index) instanceof ZoneCondition.Force force) {
        Shape zone = onBeams.get(index);
        Box near = zone.bounds().grown(ON_SURFACE);
        List<ZoneCondition.Joint> joints =
            IntStream.range(0, radii.length)
                .filter(
                    node ->
                        near.contains(frame.node(node))
                            && zone.distance(frame.node(node)) <= ON_SURFACE)
                .mapToObj(node -> new ZoneCondition.Joint(frame.node(node), radii[node]))
                .toList();
        conditions.set(
            index,
            joints.isEmpty()
                ? force
                : new ZoneCondition.JointForce(force.name(), zone, force.total(), joints));
      }
    }
    return new Loading(loading.name(), loading.weight(), loading.acceleration(), conditions);
  }
}
