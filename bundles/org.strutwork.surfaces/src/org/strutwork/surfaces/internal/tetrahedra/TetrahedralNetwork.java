package org.strutwork.surfaces.internal.tetrahedra;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.network.FillNetwork;
import org.strutwork.core.internal.network.ListedNetwork;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/** The edges of a mesh of tetrahedra in a part, or its dual. */
public final class TetrahedralNetwork implements FillNetwork {
  /** Struts in a cube of the local size, of the edges and of the dual. */
  private static final double EDGES = 10;

  private static final double DUAL_EDGES = 17;
  private static final double MOST_STRUTS = 2e6;
  private static final double WIDEST_RATIO = 8;
  private static final int SURVEY_POINTS = 400;
  private static final int SPECIMEN_CELLS = 4;
  private static final double SPECIMEN_MARGIN = 2;

  private final BoundedField size;
  private final boolean dual;
  private final Profile profile;
  private final ListedNetwork members;

  /** Takes the length of the tetrahedra's edges at each place, and the part's placement. */
  public TetrahedralNetwork(
      Shape part,
      Transform frame,
      ScalarField edge,
      boolean dual,
      long seed,
      Profile profile,
      Progress progress) {
    this.dual = dual;
    this.profile = profile;
    size = Survey.of(part).positive("spacing", edge);
    if (size.range().high() > WIDEST_RATIO * size.range().low()) {
      throw new StrutworkException(
          "The spacing varies too much. Keep its largest value within "
              + (int) WIDEST_RATIO
              + " times its smallest, by a transfer curve.");
    }
    double struts =
        (dual ? DUAL_EDGES : EDGES)
            * part.volume()
            * Survey.mean(part, SURVEY_POINTS, point -> Math.pow(size.at(point), -3));
    if (struts > MOST_STRUTS) {
      throw new StrutworkException(
          "Tetrahedra of this size make about "
              + Numbers.count(1000 * (long) (struts / 1000), "strut")
              + "; the limit is "
              + Numbers.count((long) MOST_STRUTS)
              + ". Make them larger, or use a cell or a foam.");
    }
    TetrahedralMesh mesh = new TetrahedralMesh(part, frame, size, seed, profile, progress);
    List<Member> made = dual ? mesh.dual() : mesh.edges();
    if (made.isEmpty()) {
      throw new StrutworkException(
          "Not one tetrahedron of this size fits into the part. Make them smaller.");
    }
    made.sort(
        Comparator.comparing(Member::start, TetrahedralMesh.inBlocks(2 * size.range().high())));
    members = new ListedNetwork(made, member -> {});
  }

  @Override
  public void collect(Box region, Consumer<Member> sink) {
    members.collect(region, sink);
  }

  @Override
  public List<Member> beamsAt(Vec3 node) {
    return members.beamsAt(node);
  }

  @Override
  public Census census() {
    return members.census();
  }

  @Override
  public Vec3 cellSizeAt(Vec3 point) {
    return new Vec3(1, 1, 1).times(size.at(point));
  }

  @Override
  public boolean isEven() {
    return size.isConstant();
  }

  @Override
  public Specimen specimen(Vec3 cellSize) {
    Box box = new Box(Vec3.ZERO, cellSize.times(SPECIMEN_CELLS));
    Shape around = Shapes.box(box.grown(SPECIMEN_MARGIN * cellSize.x()));
    return new Specimen(
        new TetrahedralNetwork(
            around,
            Transform.IDENTITY,
            ScalarField.constant(cellSize.x()),
            dual,
            1,
            profile,
            Progress.NONE),
        box);
  }
}
