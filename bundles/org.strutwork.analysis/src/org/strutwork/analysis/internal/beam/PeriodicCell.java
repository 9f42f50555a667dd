package org.strutwork.analysis.internal.beam;

import static org.strutwork.analysis.internal.solver.Blocks.SIDE;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.solver.BlockMatrix;
import org.strutwork.analysis.internal.solver.SparseSolver;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;

/**
 * A unit cell whose opposite faces are joined. Its nodes follow a uniform strain, plus a motion
 * that repeats from cell to cell and is solved for.
 */
public final class PeriodicCell {
  /** Nodes are the same if they agree to this share of the cell. */
  private static final double SAME = 1e-5;

  /** The cell floats; so weak a spring holds it without changing its stiffness. */
  private static final double GROUNDING = 1e-11;

  private final BeamFrame frame;
  private final Vec3 size;
  private final List<Vec3> nodes = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();

  private record Member(int strut, int start, int end, BeamElement beam) {}

  public PeriodicCell(BeamFrame frame, Vec3 size, double poissonsRatio) {
    if (frame.strutCount() == 0) {
      throw new StrutworkException("The cell has no struts.");
    }
    this.frame = frame;
    this.size = size;
    BulkMaterial unit = new BulkMaterial("the material", 1, poissonsRatio, 1, 1);
    for (int strut = 0; strut < frame.strutCount(); strut++) {
      Member member =
          new Member(
              strut,
              nodeAt(frame.point(strut, 0)),
              nodeAt(frame.point(strut, 1)),
              new BeamElement(frame, strut, unit));
      if (members.stream().noneMatch(other -> repeats(member, other))) {
        members.add(member);
      }
    }
  }

  public double density() {
    return members.stream().mapToDouble(member -> frame.volume(member.strut)).sum() / volume();
  }

  /** The mean stress for each of the six unit strains, for a material of modulus 1. */
  public double[][] stiffness() {
    Vec3[][] forces = forces();
    double[][] stiffness = new double[6][6];
    for (int strain = 0; strain < 6; strain++) {
      for (int member = 0; member < members.size(); member++) {
        for (int component = 0; component < 6; component++) {
          stiffness[strain][component] +=
              forces[strain][member].dot(stretch(members.get(member), component)) / volume();
        }
      }
    }
    return stiffness;
  }

  /** The struts of the frame that the cell holds; the others repeat these. */
  public int[] struts() {
    return members.stream().mapToInt(Member::strut).toArray();
  }

  /** For each of the six unit strains, the force at the end of each of {@link #struts}. */
  public Vec3[][] forces() {
    int[] pairs =
        members.stream().flatMapToInt(member -> IntStream.of(member.start, member.end)).toArray();
    BlockMatrix matrix = BlockMatrix.linking(nodes.size(), pairs);
    members.forEach(member -> member.beam.addTo(matrix, member.start, member.end));
    double stiffest =
        members.stream()
            .mapToDouble(
                member -> frame.volume(member.strut) / Math.pow(frame.length(member.strut), 2))
            .max()
            .orElseThrow();
    matrix.ground(GROUNDING * stiffest, GROUNDING * stiffest * Math.pow(frame.meanRadius(0), 2));
    SparseSolver solver = new SparseSolver(matrix, nodes.toArray(Vec3[]::new));
    return IntStream.range(0, 6)
        .mapToObj(strain -> forcesUnder(strain, solver))
        .toArray(Vec3[][]::new);
  }

  private Vec3[] forcesUnder(int strain, SparseSolver solver) {
    double[] motion = new double[SIDE * nodes.size()];
    double[] loads = new double[motion.length];
    for (Member member : members) {
      member
          .beam
          .forces(motion, member.start, member.end, stretch(member, strain).times(-1))
          .addTo(loads, member.start, member.end);
    }
    solver.solve(loads, motion, 1e-7, Progress.NONE);
    return members.stream()
        .map(
            member ->
                member
                    .beam
                    .forces(motion, member.start, member.end, stretch(member, strain))
                    .force())
        .toArray(Vec3[]::new);
  }

  /** How far a unit strain moves a member's end from its start. */
  private Vec3 stretch(Member member, int strain) {
    Vec3 span = frame.span(member.strut);
    return switch (strain) {
      case 0 -> new Vec3(span.x(), 0, 0);
      case 1 -> new Vec3(0, span.y(), 0);
      case 2 -> new Vec3(0, 0, span.z());
      case 3 -> new Vec3(0, span.z(), span.y()).times(0.5);
      case 4 -> new Vec3(span.z(), 0, span.x()).times(0.5);
      default -> new Vec3(span.y(), span.x(), 0).times(0.5);
    };
  }

  private double volume() {
    return size.x() * size.y() * size.z();
  }

  private int nodeAt(Vec3 point) {
    for (int node = 0; node < nodes.size(); node++) {
      Vec3 gap = point.minus(nodes.get(node));
      if (IntStream.range(0, 3)
          .allMatch(
              axis -> Math.abs(Math.IEEEremainder(gap.get(axis) / size.get(axis), 1)) < SAME)) {
        return node;
      }
    }
    nodes.add(point);
    return nodes.size() - 1;
  }

  private boolean repeats(Member member, Member other) {
    double near = SAME * size.length();
    return member.start == other.start
            && member.end == other.end
            && frame.span(member.strut).minus(frame.span(other.strut)).length() < near
        || member.start == other.end
            && member.end == other.start
            && frame.span(member.strut).plus(frame.span(other.strut)).length() < near;
  }
}
