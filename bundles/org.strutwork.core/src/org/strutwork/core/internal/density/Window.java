package org.strutwork.core.internal.density;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.field.Body;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/**
 * A cube of a body that is too large to be measured whole.
 *
 * @param body what the body has in the box
 * @param weight how many such cubes it stands for
 */
public record Window(Box box, Body body, double weight) {
  /** So many are taken deep in the part, and as many again at its surface, where the skin is. */
  private static final int OF_EACH_KIND = 32;

  private static final int TRIES = 20_000;
  private static final int POINTS_A_WINDOW = 400;

  /** Cubes of one side, spread over a body that has a part. */
  public static List<Window> of(Body body, double side) {
    Shape part = body.part().orElseThrow();
    Box domain = part.bounds().grown(side / 2);
    double reach = side * Math.sqrt(0.75);
    List<Box> deep = new ArrayList<>();
    List<Box> shallow = new ArrayList<>();
    for (int i = 0; i < TRIES; i++) {
      Vec3 centre = Survey.spread(domain, i);
      double distance = part.distance(centre);
      if (distance < reach) {
        boolean isDeep = distance < -reach - (Double.isFinite(body.skin()) ? body.skin() : 0);
        (isDeep ? deep : shallow).add(new Box(centre, centre).grown(side / 2));
      }
    }
    double deepVolume = Math.min(part.volume(), domain.volume() * deep.size() / TRIES);
    List<Window> windows = new ArrayList<>();
    add(body, deep, deepVolume, windows);
    add(body, shallow, part.volume() - deepVolume, windows);
    return windows;
  }

  /** Adds the first boxes of a kind, weighted to stand for some volume of the part. */
  private static void add(Body body, List<Box> kind, double volume, List<Window> windows) {
    Shape part = body.part().orElseThrow();
    List<Box> boxes = kind.subList(0, Math.min(OF_EACH_KIND, kind.size()));
    double held = 0;
    for (int i = 0; i < boxes.size() * POINTS_A_WINDOW; i++) {
      Box box = boxes.get(i / POINTS_A_WINDOW);
      held += part.contains(Survey.spread(box, i)) ? box.volume() / POINTS_A_WINDOW : 0;
    }
    for (Box box : boxes) {
      if (held > 0 && box.intersects(part.bounds())) {
        windows.add(new Window(box, cropped(body, part, box), volume / held));
      }
    }
  }

  private static Body cropped(Body body, Shape part, Box box) {
    List<Shape> empty = new ArrayList<>(body.empty());
    Box around = box.grown(box.diagonal());
    for (int axis = 0; axis < 3; axis++) {
      empty.add(Shapes.box(new Box(around.min(), around.max().with(axis, box.min().get(axis)))));
      empty.add(Shapes.box(new Box(around.min().with(axis, box.max().get(axis)), around.max())));
    }
    return new Body(
        body.struts(),
        Optional.of(new Confined(part, box.intersection(part.bounds()))),
        body.skin(),
        body.blend(),
        body.solid(),
        empty,
        body.open());
  }

  /** A part that is sampled only within some bounds. Its surface, and so its skin, stay. */
  private record Confined(Shape part, Box bounds) implements Shape {
    @Override
    public double volume() {
      return part.volume();
    }

    @Override
    public double distance(Vec3 point) {
      return part.distance(point);
    }

    @Override
    public TriangleMesh surface() {
      return part.surface();
    }

    @Override
    public Outline outline(double z) {
      return part.outline(z);
    }

    @Override
    public Section section(double z) {
      return part.section(z);
    }
  }
}
