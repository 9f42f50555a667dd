package org.strutwork.core.field;

import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Vec3;

/**
 * A service that evaluates the field, in Java or on an OpenCL device. Not for clients to implement.
 */
public interface FieldEvaluator {
  /** The name that {@code --backend} takes: "java" or "opencl". */
  String backend();

  /** What it can run on, best first. Empty if a driver is missing. The first call may be slow. */
  List<Device> devices();

  /** This evaluator tied to one of its devices; otherwise it takes the first. */
  FieldEvaluator on(Device device);

  /**
   * The lattice's field at each point, before parts, skins and regions shape it. Where bodies
   * overlap, it is the largest of theirs.
   */
  double[] probe(Solid solid, List<Vec3> points, Progress progress);

  /** Something that computes; {@code detail} names its driver and size. */
  record Device(String name, String detail, boolean gpu) {}
}
