package org.strutwork.analysis.internal.statics;

import java.util.List;
import java.util.OptionalDouble;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;

/** A support or a load on the nodes within a zone. */
public sealed interface ZoneCondition {
  String name();

  Shape zone();

  /** A force in newtons, shared evenly among the nodes. */
  record Force(String name, Shape zone, Vec3 total) implements ZoneCondition {}

  /**
   * A force in newtons, shared evenly among joints as on beams, where each spreads it over the
   * material within its radius. Only a solid takes it.
   */
  record JointForce(String name, Shape zone, Vec3 total, List<Joint> joints)
      implements ZoneCondition {}

  /** A node where struts meet or end, with the radius of the thickest. */
  record Joint(Vec3 position, double radius) {}

  /** In MPa, on the surface within the zone; a positive one pushes. Only a solid takes it. */
  record Pressure(String name, Shape zone, double value) implements ZoneCondition {}

  /**
   * Holds the nodes still, or moves them by a given distance.
   *
   * @param motion along x, y and z; an empty one is free
   */
  record Restraint(String name, Shape zone, List<OptionalDouble> motion, boolean holdsRotation)
      implements ZoneCondition {
    public Restraint {
      motion = List.copyOf(motion);
    }

    /** The motion, with 0 where it is free. */
    public Vec3 offset() {
      return new Vec3(motion.get(0).orElse(0), motion.get(1).orElse(0), motion.get(2).orElse(0));
    }
  }
}
