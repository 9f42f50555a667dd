package org.strutwork.design.internal.plate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.printability.PrintLimits;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.support.SurfacePoint;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.study.PrintCheck;
import org.strutwork.surfaces.internal.faces.PartFace;
import org.strutwork.surfaces.internal.faces.PartFaces;

/** Ranks the directions in which a design could be built. */
public final class Orientations {
  private static final int POINTS = 6000;
  private static final int SPREAD = 150;
  private static final int FLAT_FACES = 12;
  private static final int COLUMNS = 32;
  private static final int MOST_STRUTS = 2000;

  /** The cosine of the 10° within which a direction is no new choice. */
  private static final double ALIKE = 0.985;

  /**
   * One way to build a design.
   *
   * @param rotation the orientation that turns {@code up} upwards
   * @param unsupportedArea of the parts' surfaces that overhang, and do not lie on the plate
   * @param flatStruts the share of the struts' length that is too flat and too long to print
   * @param supportVolume the space under that area, down to the plate or the part
   * @param score from 0, which is best, to 1
   */
  public record Choice(
      Vec3 up,
      Vec3 rotation,
      double unsupportedArea,
      double flatStruts,
      double height,
      double supportVolume,
      double score) {}

  private final List<SurfacePoint> points = new ArrayList<>();
  private final List<Vec3> corners = new ArrayList<>();
  private final List<Vec3> struts = new ArrayList<>();
  private final List<Vec3> directions = new ArrayList<>();
  private final PrintLimits limits;
  private final double layer;

  /** Undoes the orientation that the design has now. */
  private final Transform upright;

  private Orientations(CompiledDesign compiled) {
    limits = PrintCheck.limits(compiled.design().getPrintability());
    layer = compiled.sliceSettings().layerHeight();
    upright = Transform.placement(Vec3.ZERO, compiled.design().getOrientation()).inverse();
    for (int axis = 2; axis >= 0; axis--) {
      directions.addAll(List.of(Vec3.ZERO.with(axis, 1), Vec3.ZERO.with(axis, -1)));
    }
    compiled.solid().bodies().stream()
        .flatMap(body -> body.part().isPresent() ? body.part().stream() : body.solid().stream())
        .distinct()
        .forEach(shape -> add(shape.surface().transformed(upright)));
    compiled.lattices().forEach(this::add);
    // Fibonacci's spiral
    for (int i = 0; i < SPREAD; i++) {
      double z = 1 - (2 * i + 1.0) / SPREAD;
      double turn = Math.PI * (3 - Math.sqrt(5)) * i;
      Vec3 even =
          new Vec3(StrictMath.cos(turn), StrictMath.sin(turn), 0)
              .times(Math.sqrt(1 - z * z))
              .with(2, z);
      Vec3 degrees = rotationFor(even);
      directions.add(
          Transform.placement(
                  Vec3.ZERO, new Vec3(Math.rint(degrees.x()), Math.rint(degrees.y()), 0))
              .inverse()
              .z());
    }
  }

  /** Best first, and none close to a better one. */
  public static List<Choice> rank(CompiledDesign compiled, Progress progress) {
    if (!compiled.design().getItems().isEmpty()) {
      throw StrutworkException.in(compiled.file(), "This is a build. Orient each of its designs.");
    }
    Orientations work = new Orientations(compiled.withoutSupports());
    List<Choice> all =
        work.directions.parallelStream()
            .filter(any -> !progress.isCancelled())
            .map(work::measure)
            .toList();
    progress.checkCancelled();
    List<Choice> ranked = new ArrayList<>();
    for (Choice choice : scored(all)) {
      if (ranked.stream().noneMatch(better -> better.up.dot(choice.up) > ALIKE)) {
        ranked.add(choice);
      }
    }
    return ranked;
  }

  private void add(TriangleMesh surface) {
    points.addAll(SurfacePoint.spread(surface, POINTS));
    IntStream.range(0, surface.vertexCount()).mapToObj(surface::vertex).forEach(corners::add);
    PartFaces.of(surface, List.of()).faces().stream()
        .filter(PartFace::flat)
        .limit(FLAT_FACES)
        .forEach(face -> directions.add(face.facing().normalized().times(-1)));
  }

  /** A large fill is judged by the struts at some places. */
  private void add(CompiledLattice lattice) {
    if (lattice.part().isEmpty() || lattice.struts().estimatedCount() <= MOST_STRUTS) {
      lattice.struts().forEachStrut(strut -> add(strut, lattice.part().isEmpty()), Progress.NONE);
      return;
    }
    Box bounds = lattice.part().get().bounds();
    for (int i = 0, before = struts.size();
        struts.size() - before < MOST_STRUTS && i < MOST_STRUTS;
        i++) {
      Vec3 place = Survey.spread(bounds, i);
      lattice
          .struts()
          .collect(
              new Box(place, place).grown(lattice.source().typicalSupport()),
              strut -> add(strut, false));
    }
  }

  private void add(org.strutwork.core.lattice.Strut strut, boolean outermost) {
    struts.add(upright.direction(strut.end().minus(strut.start())));
    if (outermost) {
      corners.addAll(List.of(upright.apply(strut.start()), upright.apply(strut.end())));
    }
  }

  private Choice measure(Vec3 up) {
    Transform turn = Transform.placement(Vec3.ZERO, rotationFor(up));
    Box bounds = Box.EMPTY;
    for (Vec3 corner : corners) {
      Vec3 turned = turn.apply(corner);
      bounds = bounds.union(new Box(turned, turned));
    }
    double steepest = Math.cos(Math.toRadians(limits.overhangAngle())) + 1e-6;
    double side = Math.max(bounds.size().x(), bounds.size().y()) / COLUMNS;
    Map<Vec3, Double> floors = new HashMap<>();
    double area = 0;
    double volume = 0;
    for (SurfacePoint point :
        points.stream()
            .sorted(Comparator.comparingDouble(each -> each.position().dot(up)))
            .toList()) {
      Vec3 at = turn.apply(point.position());
      Vec3 column = new Vec3(Math.floor(at.x() / side), Math.floor(at.y() / side), 0);
      double down = -point.normal().dot(up);
      if (down < -0.1) {
        floors.put(column, at.z());
      } else if (down > steepest && at.z() > bounds.min().z() + layer) {
        area += point.area();
        volume += point.area() * down * (at.z() - floors.getOrDefault(column, bounds.min().z()));
      }
    }
    return new Choice(up, rotationFor(up), area, flatShare(up), bounds.size().z(), volume, 0);
  }

  private double flatShare(Vec3 up) {
    double least = Math.sin(Math.toRadians(limits.overhangAngle())) - 1e-6;
    double flat = 0;
    double all = Double.MIN_NORMAL;
    for (Vec3 strut : struts) {
      all += strut.length();
      flat +=
          Math.abs(strut.dot(up)) < least * strut.length()
                  && strut.length() > limits.maxOverhangLength()
              ? strut.length()
              : 0;
    }
    return flat / all;
  }

  /**
   * Flat struts weigh most, since nothing can support them. Each figure counts against its worst.
   */
  private static List<Choice> scored(List<Choice> all) {
    double area = worst(all, Choice::unsupportedArea);
    double volume = worst(all, Choice::supportVolume);
    double height = worst(all, Choice::height);
    double flat = worst(all, Choice::flatStruts);
    return all.stream()
        .map(
            each ->
                new Choice(
                    each.up,
                    each.rotation,
                    each.unsupportedArea,
                    each.flatStruts,
                    each.height,
                    each.supportVolume,
                    0.35 * each.flatStruts / flat
                        + 0.25 * each.unsupportedArea / area
                        + 0.25 * each.supportVolume / volume
                        + 0.15 * each.height / height))
        .sorted(Comparator.comparingDouble(each -> Math.rint(1e6 * each.score)))
        .toList();
  }

  private static double worst(List<Choice> all, ToDoubleFunction<Choice> figure) {
    return all.stream().mapToDouble(figure).max().orElse(0) + Double.MIN_NORMAL;
  }

  /** The orientation that turns a direction upwards. */
  public static Vec3 rotationFor(Vec3 up) {
    double across = Math.hypot(up.y(), up.z());
    double aboutX = across < 1e-9 ? 0 : Math.toDegrees(StrictMath.atan2(up.y() + 0.0, up.z()));
    return new Vec3(
        Math.rint(1e4 * aboutX) / 1e4 + 0.0,
        Math.rint(-1e4 * Math.toDegrees(StrictMath.atan2(up.x(), across))) / 1e4 + 0.0,
        0);
  }
}
