package org.strutwork.scan.internal;

import java.util.List;
import org.strutwork.scan.internal.geometry.CentreLines;
import org.strutwork.scan.internal.geometry.Inset;
import org.strutwork.scan.internal.geometry.Island;
import org.strutwork.scan.internal.geometry.LayerRegion;
import org.strutwork.scan.internal.geometry.Polylines;
import org.strutwork.scan.internal.order.NearestPoints;
import org.strutwork.scan.internal.order.Route;
import org.strutwork.scan.internal.paths.Block;
import org.strutwork.scan.internal.paths.IslandCounts;
import org.strutwork.scan.internal.paths.ScanLayer;
import org.strutwork.scan.internal.paths.VectorKind;
import org.strutwork.scan.internal.process.ScanProcess;
import org.strutwork.scan.internal.process.Setting;
import org.strutwork.slicer.Layer;

/** Makes the scan paths of a part's layers. Safe on many threads at once. */
public final class LayerScanner {
  /** An island within this many beam offsets of its centre is a spot, and no line. */
  private static final double SPOT = 1.5;

  private static final IslandCounts FILLED = new IslandCounts(1, 0, 0, 0);
  private static final IslandCounts BORDER_ONLY = new IslandCounts(0, 1, 0, 0);
  private static final IslandCounts CENTRE_LINE = new IslandCounts(0, 0, 1, 0);
  private static final IslandCounts POINT = new IslandCounts(0, 0, 0, 1);

  private final ScanProcess process;
  private final int part;
  private final boolean support;
  private final double offset;
  private final double skinStep;

  /** Scans the part with some number in its job. A support has no skins, and one kind of line. */
  public LayerScanner(ScanProcess process, int part, boolean support, double layerHeight) {
    this.support = support;
    this.process = process;
    this.part = part;
    offset = process.borderDepth(0);
    skinStep = layerHeight / StrictMath.tan(Math.toRadians(process.get(Setting.SKIN_ANGLE)));
  }

  /** Scans a layer without looking at its neighbours, so that nothing is skin. */
  public ScanLayer scanAlone(Layer layer) {
    return scan(layer.index(), regionOf(layer), List.of(), List.of());
  }

  int skinLayers() {
    return support ? 0 : process.skinLayers();
  }

  LayerRegion regionOf(Layer layer) {
    return new LayerRegion(layer, Math.max(process.fillDepth(), skinLayers() * skinStep));
  }

  /** Finishes each island before it goes on to the nearest other one. */
  ScanLayer scan(int index, LayerRegion region, List<LayerRegion> below, List<LayerRegion> above) {
    List<Island> islands = region.islands();
    if (islands.isEmpty()) {
      return new ScanLayer(List.of(), IslandCounts.NONE);
    }
    double[] centres = new double[2 * islands.size()];
    int first = 0;
    for (int island = 0; island < islands.size(); island++) {
      System.arraycopy(islands.get(island).centreAndRadius(), 0, centres, 2 * island, 2);
      first =
          centres[2 * island] + centres[2 * island + 1]
                  < centres[2 * first] + centres[2 * first + 1]
              ? island
              : first;
    }
    LayerSkins skins = new LayerSkins(below, above, skinStep);
    Hatching hatching = new Hatching(process, index, skins);
    Route route = new Route(part, centres[2 * first], centres[2 * first + 1]);
    NearestPoints waiting = new NearestPoints(centres);
    IslandCounts counts = IslandCounts.NONE;
    for (int done = 0; done < islands.size(); done++) {
      counts = counts.plus(scan(islands.get(route.takeNearest(waiting)), hatching, skins, route));
    }
    if (support) {
      route
          .blocks()
          .replaceAll(
              block ->
                  block.kind() == VectorKind.POINT
                      ? block
                      : new Block(part, VectorKind.SUPPORT, block.form(), block.points()));
    }
    return new ScanLayer(route.blocks(), counts);
  }

  /** The fill goes first, then the borders from the inside out, then whatever is too thin. */
  private IslandCounts scan(Island island, Hatching hatching, LayerSkins skins, Route route) {
    int before = route.blocks().size();
    CentreLines thin = new CentreLines(island.region(), offset);
    List<double[]> borders = loops(island, offset, thin);
    hatching.fill(island, route);
    boolean filled = route.blocks().size() > before;
    for (int border = process.borders() - 1; border > 0; border--) {
      route.visit(
          loops(island, process.borderDepth(border), (edge, from, to) -> {}),
          loop -> route.add(VectorKind.INNER_BORDER, Block.Form.POLYLINE, loop));
    }
    if (process.borders() > 0 || !filled) {
      double resolution = 2 * process.get(Setting.HATCH_SPACING);
      route.visit(borders, loop -> skins.addBorder(loop, offset, resolution, route));
    }
    boolean wide = route.blocks().size() > before;
    if (wide || island.centreAndRadius()[2] > SPOT * offset) {
      // A border's own track melts the tip of a short spur.
      route.visit(
          thin.lines(wide ? 2 * offset : offset / 2),
          line -> route.add(VectorKind.CENTRE_LINE, Block.Form.POLYLINE, line));
    }
    if (route.blocks().size() > before) {
      return filled ? FILLED : wide ? BORDER_ONLY : CENTRE_LINE;
    }
    route.add(VectorKind.POINT, Block.Form.POINTS, island.spot());
    return POINT;
  }

  /** A loop that is shorter than the beam offset would give next to no energy. */
  private List<double[]> loops(Island island, double depth, Inset.Crowded crowded) {
    List<double[]> loops = Inset.of(island, depth, crowded);
    loops.removeIf(loop -> Polylines.length(loop) <= offset);
    return loops;
  }
}
