package org.strutwork.core.internal.trim;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.FillNetwork;
import org.strutwork.core.internal.network.Network;
import org.strutwork.core.internal.network.Tiles;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.shape.Shape;

/**
 * Struts along the surface between the points where a fill meets it. Two points are tied when the
 * sphere on them holds no third, which is the Gabriel graph: it joins each point to its natural
 * neighbours, and needs nothing far away.
 */
public final class SurfaceNet implements Network {
  private static final double LONGEST_IN_CELLS = 1.6;

  /**
   * A tie's middle is within this share of its length from the surface. Round a square edge it is
   * 0.35, and straight through a wall or across a gap 0.5.
   */
  private static final double GREATEST_SAG = 0.4;

  /** A tie is halved this often at most, to follow the surface. */
  private static final int BENDS = 3;

  /** The sine of the least angle between two faces that counts as an edge. */
  private static final double LEAST_CREASE = 0.5;

  /** Points on one circle, as on a square grid, keep each other's diagonals out. */
  private static final double ON_THE_SPHERE = 1e-6;

  private final FillNetwork fill;
  private final Trimming trimming;
  private final Surroundings surroundings;
  private final Profile profile;
  private final double radius;
  private final double longest;
  private final double tileSize;
  private final Tiles tiles;
  private final Census census;

  /** A net that stays within half of {@code radius} from the surface. */
  public SurfaceNet(
      FillNetwork fill,
      Trimming trimming,
      Surroundings surroundings,
      Profile profile,
      double radius) {
    this.fill = fill;
    this.trimming = trimming;
    this.surroundings = surroundings;
    this.profile = profile;
    this.radius = radius;
    Shape part = surroundings.room().orElseThrow();
    longest = Survey.of(part).range(this::longestFrom).high();
    tileSize = 2 * longest;
    tiles =
        new Tiles(
            tileSize,
            longest,
            part.bounds(),
            1 << 12,
            profile,
            Transform.IDENTITY,
            this::tiesOfTile);
    TriangleMesh surface = part.surface();
    double area = 0;
    for (int triangle = 0; triangle < surface.triangleCount(); triangle++) {
      area += surface.areaVector(triangle).length();
    }
    // A surface cuts half as many struts as there is length in a unit of volume; each brings two.
    Census inside = fill.census();
    census =
        new Census(
            area * inside.count() * inside.typicalLength() / part.volume(),
            inside.typicalLength(),
            longest,
            false,
            longest);
  }

  private double longestFrom(Vec3 point) {
    Vec3 cell = fill.cellSizeAt(point);
    return LONGEST_IN_CELLS * Math.max(cell.x(), Math.max(cell.y(), cell.z()));
  }

  @Override
  public Census census() {
    return census;
  }

  @Override
  public void collect(Box region, Consumer<Member> sink) {
    tiles.collect(region, sink);
  }

  /** The ties whose middle is in one tile. */
  private List<Member> tiesOfTile(Vec3 index) {
    Box around =
        new Box(index.times(tileSize), index.plus(new Vec3(1, 1, 1)).times(tileSize))
            .grown(0.51 * longest);
    if (Math.abs(surroundings.distance(around.centre())) > around.diagonal() / 2) {
      return List.of();
    }
    Set<Vec3> found = new HashSet<>();
    Set<Member> taken = new HashSet<>();
    List<Vec3> met = new ArrayList<>();
    fill.collect(
        around.grown(radius),
        trimming::mayMatter,
        beam -> {
          met.clear();
          trimming.surfacePoints(beam, met::add);
          found.addAll(met);
          if (met.size() > 1) {
            trimming.struts(
                beam, piece -> taken.add(Tiles.upwards(piece.start(), piece.end(), profile)));
          }
        });
    List<Vec3> points = found.stream().filter(around::contains).sorted(Tiles.UPWARDS).toList();
    List<Member> ties = new ArrayList<>();
    for (Vec3 point : points) {
      List<Vec3> near = neighbours(point, points);
      for (Vec3 other : near) {
        Vec3 middle = point.towards(other, 0.5);
        if (Tiles.UPWARDS.compare(point, other) < 0
            && isIn(index, middle)
            && isClear(point, other, near)
            && !taken.contains(new Member(point, other, profile))
            && Math.abs(surroundings.distance(middle)) <= GREATEST_SAG * point.distanceTo(other)) {
          lay(point, other, BENDS, ties);
        }
      }
    }
    return ties;
  }

  private boolean isIn(Vec3 index, Vec3 point) {
    return Math.floor(point.x() / tileSize) == index.x()
        && Math.floor(point.y() / tileSize) == index.y()
        && Math.floor(point.z() / tileSize) == index.z();
  }

  private List<Vec3> neighbours(Vec3 point, List<Vec3> points) {
    double range = Math.min(longest, longestFrom(point));
    List<Vec3> near = new ArrayList<>();
    for (Vec3 other : points) {
      if (Math.abs(other.z() - point.z()) <= range
          && other != point
          && other.distanceTo(point) <= range) {
        near.add(other);
      }
    }
    near.sort(Comparator.comparingDouble(point::distanceTo));
    return near;
  }

  private static boolean isClear(Vec3 start, Vec3 end, List<Vec3> nearestFirst) {
    for (Vec3 third : nearestFirst) {
      if (third == end) {
        break;
      }
      Vec3 fromStart = third.minus(start);
      Vec3 fromEnd = third.minus(end);
      if (fromStart.dot(fromEnd) <= ON_THE_SPHERE * fromStart.length() * fromEnd.length()) {
        return false;
      }
    }
    return true;
  }

  /** Bends a tie where it would leave the part, or sink out of sight of the surface. */
  private void lay(Vec3 start, Vec3 end, int bends, List<Member> ties) {
    Vec3 middle = start.towards(end, 0.5);
    double distance = bends == 0 ? 0 : surroundings.distance(middle);
    if (distance > radius / 4 || distance < -radius) {
      Vec3 bend =
          onCrease(start, end).orElseGet(() -> surroundings.onSurface(middle, 1e-3 * radius));
      lay(start, bend, bends - 1, ties);
      lay(bend, end, bends - 1, ties);
    } else if (!start.equals(end)) {
      ties.add(Tiles.upwards(start, end, profile));
    }
  }

  /** Where the shortest way between points on two flat faces crosses their common edge. */
  private Optional<Vec3> onCrease(Vec3 start, Vec3 end) {
    Vec3 first = surroundings.normal(start, 1e-3 * radius);
    Vec3 second = surroundings.normal(end, 1e-3 * radius);
    Vec3 edge = first.cross(second);
    if (edge.length() < LEAST_CREASE) {
      return Optional.empty();
    }
    Vec3 tie = end.minus(start);
    Vec3 along = edge.normalized();
    // How far each point is from the edge, within its own face.
    double before = tie.dot(second) / edge.length();
    double after = tie.dot(first) / edge.length();
    double share = Math.abs(before) / (Math.abs(before) + Math.abs(after));
    Vec3 bend =
        start.plus(along.cross(first).times(before)).plus(along.times(share * tie.dot(along)));
    boolean sound =
        Math.min(bend.distanceTo(start), bend.distanceTo(end)) > radius / 4
            && Math.abs(surroundings.distance(bend)) <= radius / 20;
    return sound ? Optional.of(bend) : Optional.empty();
  }
}
