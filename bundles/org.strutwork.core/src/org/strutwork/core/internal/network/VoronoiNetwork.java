package org.strutwork.core.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.gradation.BoundedField;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.lattice.Profile;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;

/** The edges of a Voronoi foam. Each cell is found from its neighbours alone. */
public final class VoronoiNetwork implements FillNetwork {
  // Means over a large even foam, for estimates only.
  private static final double STRUTS_PER_CELL = 13.4;
  private static final double LENGTH_IN_SPACINGS = 0.42;

  /** Every cube has a seed, so no cell reaches further from its own than a cube's diagonal. */
  private static final double REACH_IN_CUBES = 1.7321;

  /** Cells that stay this far from the part, or one spacing if that is less, add nothing to it. */
  private static final double MARGIN_IN_CUBES = 0.5;

  /** The first search for neighbours goes this far. It is enough for most cells. */
  private static final double SEARCH_IN_SPACINGS = 2.5;

  private static final int GROUP = 8;

  /**
   * A block of eight cubes of the widest spacing is made at once, so it must not hold too many of
   * the finest.
   */
  private static final double WIDEST_RATIO = 20;

  private static final int REMEMBERED_SEEDS = 60_000;
  private static final int SURVEY_POINTS = 400;
  private static final int SPECIMEN_CELLS = 4;

  private final long seed;
  private final BoundedField spacing;
  private final Profile profile;
  private final Shape part;
  private final Transform placement;
  private final double widest;
  private final Seeds seeds;
  private final Tiles tiles;
  private final Census census;

  /** A foam whose seeds belong to places in a frame, which a placement takes into the design. */
  public static VoronoiNetwork of(
      long seed, ScalarField spacing, Profile profile, Shape part, Transform placement) {
    return new VoronoiNetwork(
        seed, Survey.of(part).positive("spacing", spacing), profile, part, placement);
  }

  private VoronoiNetwork(
      long seed, BoundedField spacing, Profile profile, Shape part, Transform placement) {
    this.placement = placement;
    this.seed = seed;
    this.spacing = spacing;
    this.profile = profile;
    this.part = part;
    widest = spacing.range().high();
    if (widest > WIDEST_RATIO * spacing.range().low()) {
      throw new StrutworkException(
          "The spacing varies too much. Keep its largest value within "
              + (int) WIDEST_RATIO
              + " times its smallest, by a transfer curve.");
    }
    double cellsPerVolume =
        Survey.mean(
            part,
            spacing.isConstant() ? 1 : SURVEY_POINTS,
            point -> {
              double local = spacing.at(point);
              return 1 / (local * local * local);
            });
    census =
        new Census(
            STRUTS_PER_CELL * cellsPerVolume * part.volume(),
            LENGTH_IN_SPACINGS / Math.cbrt(cellsPerVolume),
            2 * widest,
            true,
            widest);
    double block = 2 * widest;
    int blocks = (int) Math.max(64, REMEMBERED_SEEDS / (cellsPerVolume * block * block * block));
    tiles =
        new Tiles(
            block,
            REACH_IN_CUBES * widest,
            part.bounds(),
            blocks,
            profile,
            placement,
            this::edgesOfBlock);
    seeds = new Seeds(seed, new BoundedField(this::spacingAt, spacing.range()), block, blocks);
  }

  @Override
  public void collect(Box region, Consumer<Member> sink) {
    tiles.collect(region, sink);
  }

  private List<Member> edgesOfBlock(Vec3 index) {
    Vec3 middle = index.plus(new Vec3(0.5, 0.5, 0.5)).times(2 * widest);
    double distance = part.distance(placement.apply(middle));
    List<Member> beams = new ArrayList<>();
    if (distance < (2 * REACH_IN_CUBES + MARGIN_IN_CUBES) * widest) {
      List<Vec3> centres = new ArrayList<>();
      for (Vec3 centre : seeds.inBlock(index)) {
        if (distance + centre.distanceTo(middle) < 0 || mayReachPart(centre)) {
          centres.add(centre);
        }
      }
      for (int first = 0; first < centres.size(); first += GROUP) {
        addEdges(centres.subList(first, Math.min(centres.size(), first + GROUP)), beams);
      }
    }
    beams.replaceAll(
        beam -> new Member(placement.apply(beam.start()), placement.apply(beam.end()), profile));
    return beams;
  }

  private double spacingAt(Vec3 inFrame) {
    return spacing.at(placement.apply(inFrame));
  }

  /** Centres that follow each other are close together, so one search serves them all. */
  private void addEdges(List<Vec3> group, List<Member> beams) {
    Box box = Box.EMPTY;
    for (Vec3 centre : group) {
      box = box.union(new Box(centre, centre));
    }
    double radius = SEARCH_IN_SPACINGS * spacingAt(group.get(0));
    double[] near = seeds.around(box.grown(radius));
    for (Vec3 centre : group) {
      VoronoiCell cell = new VoronoiCell(centre, 2 * REACH_IN_CUBES * widest);
      cell.cutByNearest(near, 0, radius);
      for (double searched = radius; searched < cell.range(); ) {
        double wider = Math.min(2 * searched, cell.range());
        cell.cutByNearest(seeds.around(new Box(centre, centre).grown(wider)), searched, wider);
        searched = wider;
      }
      cell.addOwnEdges(profile, beams);
    }
  }

  private boolean mayReachPart(Vec3 centre) {
    double gap =
        part.distance(placement.apply(centre))
            - Math.min(MARGIN_IN_CUBES * widest, spacingAt(centre));
    return gap <= 0 || !seeds.areDenseAround(centre, gap, gap / REACH_IN_CUBES);
  }

  @Override
  public Census census() {
    return census;
  }

  @Override
  public Vec3 cellSizeAt(Vec3 point) {
    double size = spacing.at(point);
    return new Vec3(size, size, size);
  }

  /** Each place makes the cells of many blocks around it. */
  @Override
  public int affordablePlaces() {
    return 4;
  }

  @Override
  public boolean isEven() {
    return spacing.isConstant();
  }

  @Override
  public Specimen specimen(Vec3 cellSize) {
    Box box = new Box(Vec3.ZERO, cellSize.times(SPECIMEN_CELLS));
    return new Specimen(
        new VoronoiNetwork(
            seed,
            BoundedField.constant(cellSize.x()),
            profile,
            Shapes.box(box),
            Transform.IDENTITY),
        box);
  }
}
