package org.strutwork.ui.views.internal.pointing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.support.Frames;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.model.AxisSource;
import org.strutwork.model.BoxGeometry;
import org.strutwork.model.Condition;
import org.strutwork.model.CylinderGeometry;
import org.strutwork.model.DrainGeometry;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.FaceSet;
import org.strutwork.model.Force;
import org.strutwork.model.Geometry;
import org.strutwork.model.Gradation;
import org.strutwork.model.LineSource;
import org.strutwork.model.MeshGeometry;
import org.strutwork.model.Node;
import org.strutwork.model.Place;
import org.strutwork.model.PlaceZone;
import org.strutwork.model.PointSource;
import org.strutwork.model.Region;
import org.strutwork.model.SampleSource;
import org.strutwork.model.Source;
import org.strutwork.model.SphereGeometry;
import org.strutwork.model.WallGeometry;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.ui.internal.OpenDesign;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.views.internal.selection.Enclosing;

/**
 * The handles of what is selected, and lines that show where it is while the preview catches up.
 */
public final class Handles {
  private static final List<String> AXES = List.of("X", "Y", "Z");
  private static final int CIRCLE_STEPS = 48;

  private final List<Handle> all = new ArrayList<>();
  private final List<Vec3> lines = new ArrayList<>();
  private final Optional<Snapshot> snapshot;
  private final Transform frame;

  private Handles(OpenDesign design) {
    snapshot = design.sketch();
    frame = Placements.frameOf(design.selection().get(0));
  }

  public static Handles of(OpenDesign design) {
    Handles handles = new Handles(design);
    List<EObject> selection = design.selection();
    EObject element = selection.get(0);
    if (element.eContainer() instanceof ExplicitSkeleton
        && selection.stream()
            .allMatch(each -> each instanceof Node && each.eContainer() == element.eContainer())) {
      handles.nodes(selection.stream().map(Node.class::cast).toList());
    } else if (selection.size() == 1) {
      Enclosing.of(element, Region.class)
          .ifPresent(region -> handles.geometry(region.getGeometry()));
      Enclosing.of(element, Condition.class).ifPresent(handles::condition);
      Enclosing.of(element, Gradation.class).ifPresent(handles::gradation);
    }
    return handles;
  }

  public List<Handle> all() {
    return all;
  }

  /** The two ends of each. */
  List<Vec3> lines() {
    return lines;
  }

  private void nodes(List<Node> nodes) {
    List<Vec3> before = nodes.stream().map(Placements::of).toList();
    Vec3 first = before.get(0);
    move(
        first,
        first,
        position -> {
          for (int i = 0; i < nodes.size(); i++) {
            Vec3 moved = before.get(i).plus(position.minus(first));
            nodes.get(i).setX(keptOrTidy(before.get(i).x(), moved.x()));
            nodes.get(i).setY(keptOrTidy(before.get(i).y(), moved.y()));
            nodes.get(i).setZ(keptOrTidy(before.get(i).z(), moved.z()));
          }
        });
  }

  private static double keptOrTidy(double before, double after) {
    return before == after ? before : Tidy.of(after);
  }

  private void condition(Condition condition) {
    if (condition.getZone() instanceof Geometry geometry) {
      geometry(geometry);
    } else if (condition instanceof Force force && condition.getZone() instanceof PlaceZone zone) {
      compiled(zone.getPlace())
          .ifPresent(shape -> aim(centreOf(shape), force.getTotal(), force::setTotal));
    }
  }

  private void gradation(Gradation gradation) {
    Optional<Shape> part =
        Elements.partOf(gradation).flatMap(owner -> compiled(owner.getGeometry()));
    double reach = part.map(shape -> shape.bounds().diagonal() / 2).orElse(10.0);
    Source source = gradation.getSource();
    if (source instanceof PointSource point) {
      move(point.getPosition(), point.getPosition(), point::setPosition);
      range("Start", point.getPosition(), gradation.getSourceFrom(), gradation::setSourceFrom);
      range("End", point.getPosition(), gradation.getSourceTo(), gradation::setSourceTo);
    } else if (source instanceof LineSource line) {
      move(line.getPosition(), line.getPosition(), line::setPosition);
      aim(line.getPosition(), line.getDirection(), line::setDirection);
      ray(line.getPosition(), line.getDirection(), -reach, reach);
    } else if (source instanceof AxisSource axis) {
      Vec3 centre = part.map(this::centreOf).orElse(Vec3.ZERO);
      aim(centre, axis.getDirection(), axis::setDirection);
      ray(centre, axis.getDirection(), 0, reach);
    } else if (source instanceof SampleSource samples) {
      moveAndTurn(
          samples.getPosition(),
          samples.getRotation(),
          Vec3.ZERO,
          samples::setPosition,
          samples::setRotation);
    }
  }

  private void range(String name, Vec3 centre, @Nullable Double radius, DoubleConsumer set) {
    if (radius != null && radius > 0) {
      ball(name, centre, radius, set);
    }
  }

  private void geometry(@Nullable Geometry geometry) {
    if (geometry instanceof BoxGeometry box) {
      box(box);
    } else if (geometry instanceof CylinderGeometry cylinder) {
      cylinder(cylinder);
    } else if (geometry instanceof SphereGeometry sphere) {
      move(sphere.getPosition(), sphere.getPosition(), sphere::setPosition);
      ball("Radius", sphere.getPosition(), sphere.getRadius(), sphere::setRadius);
    } else if (geometry instanceof MeshGeometry mesh) {
      moveAndTurn(
          mesh.getPosition(),
          mesh.getRotation(),
          ownCentre(mesh),
          mesh::setPosition,
          mesh::setRotation);
    } else if (geometry instanceof DrainGeometry drain && drain.getAt() != null) {
      drain(drain);
    } else if (geometry instanceof WallGeometry wall && wall.getOf() instanceof FaceSet) {
      compiled(wall.getOf()).ifPresent(faces -> wall(wall, faces.surface()));
    }
  }

  private void box(BoxGeometry box) {
    Vec3 size = box.getSize();
    Transform own = Transform.placement(box.getPosition(), box.getRotation());
    moveAndTurn(
        box.getPosition(), box.getRotation(), size.times(0.5), box::setPosition, box::setRotation);
    for (int each = 0; each < 3; each++) {
      int axis = each;
      ends(
          "Size " + AXES.get(axis),
          own,
          size.times(0.5),
          axis,
          length -> box.setSize(size.with(axis, length)),
          box::setPosition);
    }
    Box corners = new Box(Vec3.ZERO, size);
    for (int edge = 0; edge < 24; edge++) {
      int corner = edge / 3;
      int other = corner | 1 << edge % 3;
      if (other != corner) {
        line(own.apply(corners.corner(corner)), own.apply(corners.corner(other)));
      }
    }
  }

  private void cylinder(CylinderGeometry cylinder) {
    Transform own = Transform.placement(cylinder.getPosition(), cylinder.getRotation());
    Vec3 middle = new Vec3(0, 0, cylinder.getHeight() / 2);
    double radius = cylinder.getRadius();
    moveAndTurn(
        cylinder.getPosition(),
        cylinder.getRotation(),
        middle,
        cylinder::setPosition,
        cylinder::setRotation);
    ends("Height", own, middle, 2, cylinder::setHeight, cylinder::setPosition);
    for (Vec3 out : List.of(own.x(), own.y(), own.x().times(-1), own.y().times(-1))) {
      size("Radius", own.apply(middle).plus(out.times(radius)), out, radius, cylinder::setRadius);
      ray(own.origin().plus(out.times(radius)), own.z(), 0, cylinder.getHeight());
    }
    circle(own.origin(), own.z(), radius);
    circle(own.apply(middle.times(2)), own.z(), radius);
  }

  private void drain(DrainGeometry drain) {
    all.add(
        new Handle.Pin(
            "Drain",
            frame.apply(drain.getAt()),
            true,
            point -> drain.setAt(Tidy.of(frame.inverse().apply(point)))));
    Vec3 normal = frame.inverse().direction(outwards(drain));
    Vec3 across = Frames.along(normal, Vec3.ZERO).x();
    double radius = drain.getDiameter() / 2;
    size(
        "Radius",
        drain.getAt().plus(across.times(radius)),
        across,
        radius,
        value -> drain.setDiameter(2 * value));
    circle(drain.getAt(), normal, radius);
  }

  /** The normal of the part's surface at a drain, by differences of the distance. */
  private Vec3 outwards(DrainGeometry drain) {
    Vec3 at = frame.apply(drain.getAt());
    Vec3 slope = Vec3.ZERO;
    for (Shape part :
        Elements.partOf(drain).flatMap(owner -> compiled(owner.getGeometry())).stream().toList()) {
      for (int axis = 0; axis < 3; axis++) {
        Vec3 step = Vec3.ZERO.with(axis, 0.01);
        slope = slope.with(axis, part.distance(at.plus(step)) - part.distance(at.minus(step)));
      }
    }
    return slope.length() > 0 ? slope.normalized() : frame.z();
  }

  /** The handle stands behind the largest triangle of the faces. */
  private void wall(WallGeometry wall, TriangleMesh faces) {
    int largest =
        IntStream.range(0, faces.triangleCount())
            .reduce(
                0, (a, b) -> faces.areaVector(b).length() > faces.areaVector(a).length() ? b : a);
    Vec3 inwards = faces.areaVector(largest).normalized().times(-1);
    Vec3 foot =
        faces
            .point(largest, 0)
            .plus(faces.point(largest, 1))
            .plus(faces.point(largest, 2))
            .times(1 / 3.0);
    Vec3 knob = foot.plus(inwards.times(wall.getThickness()));
    all.add(
        new Handle.Dial(
            "Thickness",
            Handle.Motion.SIZE,
            knob,
            inwards,
            wall.getThickness(),
            wall::setThickness));
    lines.addAll(List.of(foot, knob));
  }

  private void ball(String name, Vec3 centre, double radius, DoubleConsumer set) {
    for (int axis = 0; axis < 3; axis++) {
      Vec3 out = Vec3.ZERO.with(axis, -1);
      size(name, centre.plus(out.times(radius)), out, radius, set);
      circle(centre, out, radius);
    }
  }

  /** Sizes a shape that starts at its origin. The end that is not dragged stays where it is. */
  private void ends(
      String name,
      Transform own,
      Vec3 middle,
      int axis,
      DoubleConsumer length,
      Consumer<Vec3> position) {
    double before = 2 * middle.get(axis);
    Vec3 along = own.direction(Vec3.ZERO.with(axis, 1));
    size(name, own.apply(middle.with(axis, before)), along, before, length);
    size(
        name,
        own.apply(middle.with(axis, 0)),
        along.times(-1),
        before,
        value -> {
          length.accept(value);
          position.accept(Tidy.of(own.origin().plus(along.times(before - value))));
        });
  }

  private void size(String name, Vec3 knob, Vec3 along, double value, DoubleConsumer set) {
    all.add(
        new Handle.Dial(
            name, Handle.Motion.SIZE, frame.apply(knob), frame.direction(along), value, set));
  }

  private void move(Vec3 position, Vec3 centre, Consumer<Vec3> set) {
    all.add(
        new Handle.Pin(
            "Position",
            frame.apply(centre),
            false,
            point ->
                set.accept(Tidy.of(position.plus(frame.inverse().apply(point).minus(centre))))));
    for (int each = 0; each < 3; each++) {
      int axis = each;
      all.add(
          new Handle.Dial(
              "Position " + AXES.get(axis),
              Handle.Motion.MOVE,
              frame.apply(centre),
              frame.direction(Vec3.ZERO.with(axis, 1)),
              position.get(axis),
              value -> set.accept(position.with(axis, value))));
    }
  }

  /** Turns about the shape's middle, although its position is that of its origin. */
  private void moveAndTurn(
      Vec3 position,
      Vec3 rotation,
      Vec3 middle,
      Consumer<Vec3> setPosition,
      Consumer<Vec3> setRotation) {
    Transform own = Transform.placement(position, rotation);
    Vec3 centre = own.apply(middle);
    move(position, centre, setPosition);
    turn(
        centre,
        further -> {
          Transform turned = own.then(further);
          setRotation.accept(Tidy.of(Placements.rotationOf(turned)));
          setPosition.accept(Tidy.of(centre.minus(turned.direction(middle))));
        });
  }

  private void aim(Vec3 centre, Vec3 direction, Consumer<Vec3> set) {
    turn(centre, further -> set.accept(Tidy.of(further.direction(direction))));
  }

  private void turn(Vec3 centre, Consumer<Transform> set) {
    for (int each = 0; each < 3; each++) {
      int axis = each;
      all.add(
          new Handle.Dial(
              "Turn about " + AXES.get(axis),
              Handle.Motion.TURN,
              frame.apply(centre),
              frame.direction(Vec3.ZERO.with(axis, 1)),
              0,
              degrees ->
                  set.accept(Transform.placement(Vec3.ZERO, Vec3.ZERO.with(axis, degrees)))));
    }
  }

  private void circle(Vec3 centre, Vec3 normal, double radius) {
    Transform plane = Frames.along(normal, centre);
    for (int end = 1; end <= 2 * CIRCLE_STEPS; end++) {
      double angle = 2 * Math.PI * (end / 2) / CIRCLE_STEPS;
      lines.add(
          frame.apply(plane.apply(new Vec3(Math.cos(angle), Math.sin(angle), 0).times(radius))));
    }
  }

  private void ray(Vec3 point, Vec3 direction, double from, double to) {
    if (direction.length() > 0) {
      line(
          point.plus(direction.normalized().times(from)),
          point.plus(direction.normalized().times(to)));
    }
  }

  private void line(Vec3 from, Vec3 to) {
    lines.addAll(List.of(frame.apply(from), frame.apply(to)));
  }

  private Vec3 centreOf(Shape shape) {
    return frame.inverse().apply(shape.bounds().centre());
  }

  /** The middle of a mesh before it is placed, by the last state that compiled. */
  private Vec3 ownCentre(MeshGeometry mesh) {
    return snapshot
        .flatMap(
            known ->
                known
                    .copyOf(mesh)
                    .map(MeshGeometry.class::cast)
                    .map(
                        copy ->
                            Transform.placement(copy.getPosition(), copy.getRotation())
                                .then(Placements.frameOf(copy))
                                .inverse()
                                .apply(known.compiled().shapeOf(copy).bounds().centre())))
        .orElse(Vec3.ZERO);
  }

  /** The shape that a geometry or a place had in the last state that compiled. */
  private Optional<Shape> compiled(@Nullable EObject element) {
    return element == null
        ? Optional.empty()
        : snapshot.flatMap(
            known ->
                known
                    .copyOf(element)
                    .map(
                        copy ->
                            copy instanceof Place place
                                ? known.compiled().placeOf(place)
                                : known.compiled().shapeOf((Geometry) copy)));
  }
}
