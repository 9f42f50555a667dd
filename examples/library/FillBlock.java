import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.CellMap;
import org.strutwork.core.lattice.Lattice;
import org.strutwork.core.lattice.LatticeBuilder;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.slicer.Layer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.SliceSettings;
import org.strutwork.slicer.Slicer;

/** Fills a block with a lattice and adds up its layers. Needs only the core and slicer jars. */
public final class FillBlock {
  private static final double THRESHOLD = 0.2;
  private static final double NODE_BULGE = 0;
  private static final double LAYER_HEIGHT = 0.04;

  private FillBlock() {}

  public static void main(String[] args) {
    Shape block = Shapes.box(new Vec3(10, 10, 10), Transform.IDENTITY);
    CellMap cells = new CellMap.Cartesian(new Vec3(5, 5, 5), Transform.IDENTITY);
    Lattice lattice =
        LatticeBuilder.cells(UnitCell.named("cubic"), cells, block, Profile.constant(0.8))
            .build(THRESHOLD, NODE_BULGE, Progress.NONE);
    Solid solid = new Solid(List.of(Body.of(lattice.segments(), block)), THRESHOLD, NODE_BULGE);

    Slicer slicer = ServiceLoader.load(Slicer.class).findFirst().orElseThrow();
    FieldEvaluator evaluator = ServiceLoader.load(FieldEvaluator.class).findFirst().orElseThrow();
    SlicePlan plan = slicer.plan(solid, new SliceSettings(LAYER_HEIGHT, 0.05), Progress.NONE);

    DoubleSummaryStatistics areas = new DoubleSummaryStatistics();
    slicer.slice(plan, evaluator, 0, plan.layerCount(), Layer::area, areas::accept, Progress.NONE);
    System.out.printf(
        Locale.ROOT, "%d layers, %.1f mm3%n", areas.getCount(), areas.getSum() * LAYER_HEIGHT);
  }
}
