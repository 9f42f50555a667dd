package org.strutwork.design.internal.validation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.Slicing;

/** The steps of the two grids that a design is sampled on: its slices' and its mesh's. */
public record Resolution(double layer, double pixel, double voxel) {
  /** One of the three settings, with the words for it. */
  enum Step {
    LAYER("a layer", "layers"),
    PIXEL("a pixel", "pixels"),
    VOXEL("a voxel", "voxels");

    final String one;
    final String many;

    Step(String one, String many) {
      this.one = one;
      this.many = many;
    }

    /** Such as "layers of at most 0.08 mm". */
    String atMost(double size) {
      // The size is measured, and 0.08 must not become 0.079 for the last bit of a float.
      return many
          + " of at most "
          + new BigDecimal(size * 1.002, new MathContext(2, RoundingMode.DOWN))
              .stripTrailingZeros()
              .toPlainString()
          + " mm";
    }
  }

  public static Resolution of(Slicing slicing) {
    return new Resolution(
        slicing.getLayerHeight(),
        slicing.getPixelSize(),
        Objects.requireNonNullElse(slicing.getVoxelSize(), slicing.getPixelSize()));
  }

  /**
   * How far one step of a grid leads through a wall with this unit normal. A wall that is thinner
   * can lie between two samples.
   */
  double across(Step step, Vec3 normal) {
    double sideways = Math.max(Math.abs(normal.x()), Math.abs(normal.y()));
    return switch (step) {
      case LAYER -> layer * Math.abs(normal.z());
      case PIXEL -> pixel * sideways;
      case VOXEL -> voxel * Math.max(sideways, Math.abs(normal.z()));
    };
  }

  /** The thinnest wall with this normal that both grids keep whole. */
  public double thinnestWall(Vec3 normal) {
    return Math.max(
        across(Step.VOXEL, normal),
        Math.max(across(Step.LAYER, normal), across(Step.PIXEL, normal)));
  }

  public double coarsest() {
    return Math.max(voxel, Math.max(layer, pixel));
  }

  /** The steps that are longer than a size. */
  List<Step> stepsOver(double size) {
    List<Step> steps = new ArrayList<>();
    for (Step step : Step.values()) {
      if (across(step, step == Step.LAYER ? new Vec3(0, 0, 1) : new Vec3(1, 0, 0)) > size) {
        steps.add(step);
      }
    }
    return steps;
  }

  /** The volume that one sample stands for, on the finer grid. */
  double sampleVolume() {
    return Math.min(pixel * pixel * layer, voxel * voxel * voxel);
  }
}
