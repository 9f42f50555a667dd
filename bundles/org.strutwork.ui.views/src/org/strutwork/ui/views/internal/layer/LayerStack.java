package org.strutwork.ui.views.internal.layer;

import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Box;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.export.ScanPreview;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.internal.scan.ScanFile;
import org.strutwork.render.internal.Contours;
import org.strutwork.render.internal.HeatMap;
import org.strutwork.render.internal.ScanLines;
import org.strutwork.scan.internal.paths.PathTotals;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;
import org.strutwork.ui.internal.OsgiServices;

/** Layers to look at, from 0 at the bottom. Any thread may ask for any of them. */
interface LayerStack {
  int count();

  /** The box around all layers. */
  Box bounds();

  /** The height of a layer's upper face above the build plate. */
  double top(int layer);

  Contours contours(int layer);

  double area(int layer);

  /** Whether its layers have scan paths. */
  boolean hasPaths();

  /** Whether it has nothing but scan paths, so that {@link #area} gives their length instead. */
  default boolean hasOnlyPaths() {
    return false;
  }

  /** The field in a layer, if it is known. */
  Optional<HeatMap> heatMap(int layer);

  /** The layers of a design, sliced as they are asked for. */
  record Sliced(
      Slicer slicer, SlicePlan plan, FieldEvaluator evaluator, Optional<ScanPreview> scanning)
      implements LayerStack {
    static Sliced of(CompiledDesign design, Progress progress) {
      Slicer slicer = OsgiServices.slicer();
      SlicePlan plan = slicer.plan(design.solid(), design.sliceSettings(), progress);
      return new Sliced(
          slicer,
          plan,
          OsgiServices.computing().evaluator(plan.solid(), plan.settings().meanStep()),
          ScanPreview.isWanted(design.design())
              ? Optional.of(new ScanPreview(design, plan))
              : Optional.empty());
    }

    @Override
    public boolean hasPaths() {
      return scanning.isPresent();
    }

    @Override
    public int count() {
      return plan.layerCount();
    }

    @Override
    public Box bounds() {
      return Contours.extentOf(plan);
    }

    @Override
    public double top(int layer) {
      return (layer + 1) * plan.settings().layerHeight();
    }

    @Override
    public Contours contours(int layer) {
      if (scanning.isEmpty()) {
        return Contours.of(slicer.layer(plan, evaluator, layer));
      }
      ScanPreview.Scanned scanned = scanning.get().layer(slicer, evaluator, layer);
      return Contours.of(scanned.layer()).with(ScanLines.of(scanned.paths().blocks()));
    }

    @Override
    public double area(int layer) {
      return slicer.layer(plan, evaluator, layer).area();
    }

    @Override
    public Optional<HeatMap> heatMap(int layer) {
      return Optional.of(HeatMap.of(slicer, plan, evaluator, layer));
    }

    /** The layer that holds a z of the design, or the nearest. */
    int layerAt(double z) {
      return Math.max(
          0,
          Math.min(
              count() - 1, (int) Math.floor((z - plan.bottom()) / plan.settings().layerHeight())));
    }
  }

  /** The layers of a slice file. */
  record Stored(SliceFile file) implements LayerStack {
    @Override
    public int count() {
      return file.layerCount();
    }

    @Override
    public Box bounds() {
      return file.bounds();
    }

    @Override
    public double top(int layer) {
      return file.top(layer);
    }

    @Override
    public Contours contours(int layer) {
      return file instanceof ScanFile paths
          ? Contours.NONE.with(ScanLines.of(paths.blocks(layer)))
          : Contours.of(file.layer(layer), file.lines(layer));
    }

    @Override
    public boolean hasPaths() {
      return hasOnlyPaths();
    }

    @Override
    public boolean hasOnlyPaths() {
      return file instanceof ScanFile;
    }

    @Override
    public double area(int layer) {
      return file instanceof ScanFile paths
          ? PathTotals.of(paths.blocks(layer)).length()
          : file.layer(layer).area();
    }

    @Override
    public Optional<HeatMap> heatMap(int layer) {
      return Optional.empty();
    }
  }
}
