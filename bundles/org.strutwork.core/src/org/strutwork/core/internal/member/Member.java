package org.strutwork.core.internal.member;

import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Profile;

/**
 * A {@link Beam} whose axis may be curved. Shares count along that axis.
 *
 * @param curve null for a straight one; there may be millions of those
 */
public record Member(
    Vec3 start,
    Vec3 end,
    Profile profile,
    boolean roundStart,
    boolean roundEnd,
    @Nullable Curve curve) {

  public Member(Vec3 start, Vec3 end, Profile profile) {
    this(start, end, profile, true, true, null);
  }

  public static Member of(Beam beam) {
    return new Member(
        beam.start(), beam.end(), beam.profile(), beam.roundStart(), beam.roundEnd(), null);
  }

  /** A view, which makes each member when it is asked for. */
  public static List<Member> allOf(List<Beam> beams) {
    return new AbstractList<>() {
      @Override
      public int size() {
        return beams.size();
      }

      @Override
      public Member get(int index) {
        return Member.of(beams.get(index));
      }
    };
  }

  /** This member along a curve between its ends. It stays straight if the curve all but is. */
  public Member along(Curve path) {
    return new Member(start, end, profile, roundStart, roundEnd, path.isStraight() ? null : path);
  }

  public double length() {
    Curve path = curve;
    return path == null ? start.distanceTo(end) : path.length();
  }

  /** The point at a share of the length. At 0 and 1 it is exactly the node. */
  public Vec3 pointAt(double share) {
    Curve path = curve;
    return share == 0
        ? start
        : share == 1 ? end : path == null ? start.towards(end, share) : path.pointAt(share);
  }

  /** A box around the axis. */
  public Box bounds() {
    Curve path = curve;
    return path == null ? Box.around(start, end) : path.bounds();
  }

  /** Whether that box, grown by a margin, meets a region. A straight member makes no box for it. */
  public boolean meets(Box region, double margin) {
    if (curve != null) {
      return bounds().grown(margin).intersects(region);
    }
    return overlaps(start.z(), end.z(), region.min().z() - margin, region.max().z() + margin)
        && overlaps(start.y(), end.y(), region.min().y() - margin, region.max().y() + margin)
        && overlaps(start.x(), end.x(), region.min().x() - margin, region.max().x() + margin);
  }

  private static boolean overlaps(double a, double b, double low, double high) {
    return (a >= low || b >= low) && (a <= high || b <= high);
  }

  // Written out, because the methods that records generate cost tens of milliseconds to start.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Member member
        && start.equals(member.start)
        && end.equals(member.end)
        && profile.equals(member.profile)
        && roundStart == member.roundStart
        && roundEnd == member.roundEnd
        && Objects.equals(curve, member.curve);
  }

  @Override
  public int hashCode() {
    return 31 * start.hashCode() + end.hashCode();
  }
}
