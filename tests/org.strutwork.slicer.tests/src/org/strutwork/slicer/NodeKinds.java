package org.strutwork.slicer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.strutwork.core.Progress;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.Samples;
import org.strutwork.core.internal.sampling.SamplingEvaluator;
import org.strutwork.core.internal.shape.TriangleTree;
import org.strutwork.core.internal.tiles.Bands;
import org.strutwork.core.internal.tiles.Grid;
import org.strutwork.core.internal.tiles.Interval;
import org.strutwork.core.internal.tiles.TileProgram;
import org.strutwork.core.internal.tiles.ValueGrid;
import org.strutwork.core.internal.tree.Absolute;
import org.strutwork.core.internal.tree.Blend;
import org.strutwork.core.internal.tree.Boxed;
import org.strutwork.core.internal.tree.Constant;
import org.strutwork.core.internal.tree.FaceDistance;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.internal.tree.FieldTree;
import org.strutwork.core.internal.tree.GridValue;
import org.strutwork.core.internal.tree.Intersection;
import org.strutwork.core.internal.tree.Lift;
import org.strutwork.core.internal.tree.Linear;
import org.strutwork.core.internal.tree.LocalField;
import org.strutwork.core.internal.tree.OutlineDepth;
import org.strutwork.core.internal.tree.PrismDepth;
import org.strutwork.core.internal.tree.ShapeDepth;
import org.strutwork.core.internal.tree.Slab;
import org.strutwork.core.internal.tree.StrutSum;
import org.strutwork.core.internal.tree.Sum;
import org.strutwork.core.internal.tree.Union;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/** The rows of the evaluators' contract for the field tree: one for each kind of node. */
final class NodeKinds {
  private static final double STEP = 0.07;
  private static final Grid GRID = new Grid(-1.013, -1.021, STEP, 150, 140);
  private static final Interval WINDOW = new Interval(-0.4, 0.9);
  private static final StrutSum STRUTS =
      new StrutSum(
          List.of(
              SegmentSource.of(
                  List.of(
                      Solids.strut(new Vec3(0, 1, 0), new Vec3(8, 7, 4), 0.6),
                      Solids.strut(new Vec3(8, 7, 4), new Vec3(7, 0, 1), 0.4)))),
          0.5);

  private static final Transform TURNED =
      Transform.placement(new Vec3(-0.5, -1, 0.3), new Vec3(10, 20, 30));

  private NodeKinds() {}

  private static ValueGrid noise(boolean periodic) {
    float[] values = new float[6 * 5 * 4];
    for (int at = 0; at < values.length; at++) {
      values[at] =
          (float) Math.sin(2.3 * (at % 6 % 5) + 1.1 * (at / 6 % 5 % 4) + 0.7 * (at / 30 % 3));
    }
    return new ValueGrid(values, 5, 4, 3, periodic);
  }

  static List<Row> all() {
    Shape box = Solids.box(0.5, 1, 0.2, 6, 7.5, 3.7);
    Shape ball = Shapes.sphere(2.2, new Vec3(5, 4, 2));
    Shape mesh = Shapes.mesh(ball.surface(), warning -> {});
    FieldNode inBox = new ShapeDepth(box, WINDOW);
    FieldNode inBall = new ShapeDepth(ball, WINDOW);
    Lift lift = new Lift(inBall, 0.25, Solids.THRESHOLD);
    FieldNode waves = new GridValue(noise(true), Transform.scaling(1.7));
    return List.of(
        new Row("constant", new Constant(0.7)),
        new Row("struts", STRUTS),
        new Row("depth in a box", inBox),
        new Row("depth in a sphere", inBall),
        new Row("depth in a mesh", new ShapeDepth(mesh, WINDOW)),
        new Row(
            "depth under large faces",
            new ShapeDepth(Shapes.mesh(box.surface(), warning -> {}), new Interval(0.3, 1.4))),
        new Row("depth in a client's shape", new ShapeDepth(new Foreign(ball), WINDOW)),
        new Row("depth in an outline", new OutlineDepth(mesh, 2 * STEP)),
        new Row(
            "depth in a turned cylinder",
            new ShapeDepth(
                Shapes.cylinder(2, 4, Transform.placement(new Vec3(3, 4, 0), new Vec3(20, 35, 0))),
                WINDOW)),
        new Row("depth in a prism", PrismDepth.of(new ShapeDepth(box, WINDOW))),
        new Row(
            "distance from open faces",
            new FaceDistance(
                new TriangleTree(
                    new TriangleMesh(
                        new double[] {1, 1, 0, 7, 2, 3, 3, 7, 1}, new int[] {0, 1, 2})),
                WINDOW)),
        new Row("repeating grid", waves),
        new Row("turned grid", new GridValue(noise(true), TURNED)),
        new Row("grid that holds its ends", new GridValue(noise(false), TURNED)),
        new Row("size", new Absolute(waves)),
        new Row("sum", new Sum(inBall, waves)),
        new Row("boxed", new Boxed(inBall, ball.bounds(), WINDOW.low())),
        new Row("offset", new Linear(inBall, 2, 0.3)),
        new Row("lift", lift),
        new Row("blend", new Blend(lift, STRUTS)),
        new Row("intersection", new Intersection(inBox, inBall)),
        new Row("difference", Intersection.difference(inBox, inBall)),
        new Row("union", Union.ofDepths(List.of(inBox, inBall))),
        new Row("union of fields", Union.ofFields(List.of(STRUTS, lift))));
  }

  record Row(String name, FieldNode node) {
    /** Also holds the reference value to the node's own interval and bounds. */
    void assertSampledBy(SamplingEvaluator evaluator) {
      Slab slab =
          new Slab(
              new FieldTree(node, Solids.THRESHOLD, List.of(STRUTS)),
              GRID.region(0, 4),
              Progress.NONE);
      double[] heights = {0.37, 2.11};
      Sampler sampler = evaluator.newSampler();
      LocalField local = node.within(slab);
      int kinks = 0;
      int compared = 0;
      int atAWindowsEdge = 0;
      try {
        sampler.sample(slab, Bands.all(GRID), heights);
        Samples samples = sampler.read();
        for (int i = 0; i < 2 * GRID.columns() * GRID.rows(); i += 7) {
          int column = i % GRID.columns();
          int row = i / GRID.columns() % GRID.rows();
          int plane = i / GRID.columns() / GRID.rows();
          Vec3 point = new Vec3(GRID.x() + column * STEP, GRID.y() + row * STEP, heights[plane]);
          double expected = node.at(point);
          Interval range = node.over(new Box(point, point).grown(0.3));
          assertTrue(range.low() <= expected && expected <= range.high(), point::toString);
          assertTrue(expected <= 0.1 || node.bounds(0.1).contains(point), point::toString);
          assertEquals(Math.max(0.1, expected), node.atLeast(point, 0.1));
          if (!(node instanceof OutlineDepth) && i % 5 == 0) {
            kinks += hasValueAndGradient(local, point) ? 0 : 1;
          }
          // A tile with nothing above zero does not exist, and reads as zero.
          double found = Math.max(0, samples.at(column, row + plane * GRID.tilesUp() * Grid.TILE));
          if (found > TileProgram.SATURATED != Double.isInfinite(Math.max(0, expected))) {
            atAWindowsEdge++;
          } else if (found < TileProgram.SATURATED) {
            assertEquals(Math.max(0, expected), found, 5e-5, point::toString);
            compared += expected > 0 ? 1 : 0;
          }
        }
      } finally {
        sampler.release();
      }
      assertTrue(kinks <= 2, kinks + " gradients differ");
      assertTrue(compared > 30 && atAWindowsEdge <= 1, compared + " and " + atAWindowsEdge);
    }

    /** The gradient is held to differences, which a kink between the two points may spoil. */
    private boolean hasValueAndGradient(LocalField local, Vec3 point) {
      double[] gradient = new double[3];
      double expected = node.at(point);
      assertEquals(expected, local.at(point.x(), point.y(), point.z(), gradient), 1e-5);
      boolean agrees = true;
      for (int axis = 0; axis < 3 && Double.isFinite(expected); axis++) {
        double slope = (node.at(point.with(axis, point.get(axis) + 1e-6)) - expected) / 1e-6;
        agrees &= Math.abs(slope - gradient[axis]) < 1e-3;
      }
      return agrees;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** A shape that no kernel knows. */
  private record Foreign(Shape shape) implements Shape {
    @Override
    public Box bounds() {
      return shape.bounds();
    }

    @Override
    public double volume() {
      return shape.volume();
    }

    @Override
    public double distance(Vec3 point) {
      return shape.distance(point);
    }

    @Override
    public TriangleMesh surface() {
      return shape.surface();
    }

    @Override
    public Outline outline(double z) {
      return shape.outline(z);
    }
  }
}
