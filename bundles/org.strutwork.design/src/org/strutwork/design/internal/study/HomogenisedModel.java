package org.strutwork.design.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.fractions.VolumeFractions;
import org.strutwork.analysis.internal.fractions.VoxelBox;
import org.strutwork.analysis.internal.solid.SolidState;
import org.strutwork.analysis.internal.solid.StrutLoads;
import org.strutwork.analysis.internal.solid.VoxelPart;
import org.strutwork.analysis.internal.statics.CaseFigures;
import org.strutwork.analysis.internal.statics.CellBuckling;
import org.strutwork.core.Progress;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.BodyRule;
import org.strutwork.core.internal.tree.FieldNode;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledDesign;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/**
 * A design whose skins and solid regions are voxels of solid, and whose fills are voxels of their
 * homogenised materials. Its arrays have an entry for each cell of {@link #voxels}.
 */
public final class HomogenisedModel {
  private static final double USUAL_VOXELS = 150_000;
  private static final double MOST_VOXELS = 1_000_000;

  /** A voxel with a smaller share of either kind of material has none of it. */
  private static final float TRACE = 0.01f;

  /** A fill's stress counts in the voxels of which it has this share. */
  private static final float JUDGED = 0.25f;

  /** How far from its middle, as a share of it, two points give the mean over a length. */
  private static final double GAUSS_POINT = 0.2887;

  /**
   * A strut that a bare surface cuts lengthwise has half the force, but a quarter of the inertia.
   */
  private static final double HALVED_STRUT = 2;

  private final CompiledDesign compiled;
  private final FieldEvaluator evaluator;
  private final VoxelBox voxels;
  private final int samples;
  private final float[] walls;
  private final float[] rooms;
  private final int[] owners;
  private final float[] densities;
  private final List<FillMaterial> fills = new ArrayList<>();

  private HomogenisedModel(
      CompiledDesign compiled, double voxelSize, FieldEvaluator evaluator, Progress progress) {
    this.compiled = compiled;
    this.evaluator = evaluator;
    voxels = VoxelBox.filling(SolidModel.boxOf(compiled), voxelSize);
    Solid solid = SolidWalls.of(compiled.solid());
    samples =
        (int)
            Math.max(VolumeFractions.USUAL_SAMPLES, Math.ceil(voxelSize / Fineness.ofWalls(solid)));
    walls =
        solid.bodies().isEmpty()
            ? new float[voxels.count()]
            : VolumeFractions.of(solid, voxels, samples, evaluator, progress);
    rooms = new float[walls.length];
    owners = new int[walls.length];
    densities = new float[walls.length];
    Arrays.fill(owners, -1);
    List<SmearedFill> smeared = SmearedFill.allOf(compiled);
    float[] largest = new float[walls.length];
    for (int index = 0; index < smeared.size(); index++) {
      Solid room = new Solid(List.of(smeared.get(index).envelope()), solid.threshold(), 0);
      float[] shares = VolumeFractions.of(room, voxels, samples, evaluator, progress);
      for (int cell = 0; cell < shares.length; cell++) {
        rooms[cell] += shares[cell];
        owners[cell] = shares[cell] > largest[cell] ? index : owners[cell];
        largest[cell] = Math.max(largest[cell], shares[cell]);
      }
    }
    for (int cell = 0; cell < walls.length; cell++) {
      float free = Math.min(1, rooms[cell]) - walls[cell];
      walls[cell] = walls[cell] < TRACE ? 0 : walls[cell];
      rooms[cell] = free < TRACE ? 0 : free;
      owners[cell] = free < TRACE ? -1 : owners[cell];
    }
    smeared.forEach(fill -> addFill(fill, progress));
    if (!solid.bodies().isEmpty()) {
      addFillets(
          VolumeFractions.of(
              SolidWalls.withFillets(compiled.solid()), voxels, samples, evaluator, progress));
    }
  }

  /**
   * The fillets where a fill meets a wall are about as much again as it has that near, and work
   * with the wall.
   */
  private void addFillets(float[] reached) {
    for (int cell = 0; cell < walls.length; cell++) {
      float fillets =
          densities[cell] * Math.max(0, Math.min(rooms[cell], reached[cell] - walls[cell]));
      walls[cell] += fillets < TRACE ? 0 : fillets;
      rooms[cell] -= fillets < TRACE ? 0 : fillets;
    }
  }

  /**
   * Samples a design within {@code Computing.run}. Refuses in words what has no cell that repeats.
   */
  public static HomogenisedModel of(
      CompiledDesign compiled, double voxelSize, FieldEvaluator evaluator, Progress progress) {
    Homogenisable.require(compiled);
    return new HomogenisedModel(compiled, voxelSize, evaluator, progress);
  }

  /** Small enough to place the walls, as far as a million voxels allow. */
  public static double usualVoxelSize(CompiledDesign compiled) {
    double volume =
        compiled.solid().bodies().stream()
            .mapToDouble(body -> body.part().map(Shape::volume).orElse(body.reach().volume()))
            .sum();
    double forWalls = 3 * Fineness.ofWalls(SolidWalls.of(compiled.solid()));
    return Math.min(
        Math.cbrt(volume / USUAL_VOXELS), Math.max(forWalls, Math.cbrt(volume / MOST_VOXELS)));
  }

  private void addFill(SmearedFill fill, Progress progress) {
    int index = fills.size();
    FieldNode kept = BodyRule.of(fill.body()).kept(BodyRule.Leaves.EXACT);
    FillDensities measured =
        new FillDensities(
            fill, point -> fill.room().contains(point) && kept.at(point) > 0, progress);
    IntStream.range(0, owners.length)
        .parallel()
        .filter(cell -> owners[cell] == index)
        .forEach(cell -> densities[cell] = (float) measured.at(voxels.centre(cell)));
    fills.add(new FillMaterial(fill, compiled, measured.mean(), progress));
  }

  public VoxelBox voxels() {
    return voxels;
  }

  /** The share of a cell that is skin or solid region. */
  public double wall(int cell) {
    return walls[cell];
  }

  /** The share of a cell that a fill occupies, pores and all. */
  public double room(int cell) {
    return rooms[cell];
  }

  public List<FillMaterial> fills() {
    return List.copyOf(fills);
  }

  /** The number of the fill in a cell, or -1. */
  public int fillAt(int cell) {
    return owners[cell];
  }

  /** A copy of the design's own densities. */
  public float[] densities() {
    return densities.clone();
  }

  /** The model with any densities. It always has the same voxels and nodes. */
  public SolidModel model(float[] given) {
    float[] taken = given.clone();
    BulkMaterial material = BeamModel.materialOf(compiled);
    Mixtures mixtures = new Mixtures(VoxelPart.elasticityOf(material), fills);
    float[] fractions = walls.clone();
    float[] amounts = walls.clone();
    int[] materials = new int[walls.length];
    for (int cell = 0; cell < walls.length; cell++) {
      if (owners[cell] >= 0) {
        Mixtures.Mixture mixture = mixtures.of(walls[cell], rooms[cell], owners[cell], taken[cell]);
        fractions[cell] = (float) mixture.fraction();
        materials[cell] = mixture.material();
        amounts[cell] += rooms[cell] * taken[cell];
      }
    }
    VoxelMesh mesh =
        VoxelMesh.of(VoxelPart.gridOf(voxels), fractions, mixtures.materials(), materials);
    VoxelPart part =
        new VoxelPart(
            voxels,
            mesh,
            material,
            walls,
            amounts,
            (state, voxel) -> {
              int cell = mesh.cell(voxel);
              return rooms[cell] < JUDGED
                  ? 0
                  : fills.get(owners[cell]).peakStress(taken[cell], cellStrain(state, voxel));
            });
    Predicate<Vec3> inWall = SolidWalls.containing(compiled.solid());
    ZoneSurfaces.Outline outline =
        new ZoneSurfaces.Outline(
            Homogenisable.envelope(compiled),
            samples,
            point -> {
              int voxel = part.voxelNear(point);
              return voxel < 0 || owners[mesh.cell(voxel)] < 0 || inWall.test(point)
                  ? 1
                  : taken[mesh.cell(voxel)];
            });
    return new SolidModel(
        compiled,
        part,
        evaluator,
        outline,
        Optional.empty(),
        (state, progress) -> struts(state, taken, progress));
  }

  /**
   * The mean strain over a cell of the fill around a voxel, which is what its struts feel. A
   * voxel's own has no limit at the corner of a support.
   */
  private double[] cellStrain(SolidState state, int voxel) {
    VoxelMesh mesh = state.mesh();
    int owner = owners[mesh.cell(voxel)];
    double reach = GAUSS_POINT * fills.get(owner).cellSize();
    double[] sum = new double[6];
    int count = 0;
    for (int corner = 0; corner < 8; corner++) {
      int[] place = new int[3];
      for (int axis = 0; axis < 3; axis++) {
        place[axis] =
            mesh.voxelPlace(voxel, axis)
                + (2 * (corner >> axis & 1) - 1)
                    * (int) Math.round(reach / voxels.voxel().get(axis));
      }
      int cell =
          voxels.has(place[0], place[1], place[2])
              ? voxels.index(place[0], place[1], place[2])
              : -1;
      if (cell >= 0 && owners[cell] == owner && rooms[cell] >= JUDGED) {
        double[] strain =
            mesh.strain(mesh.voxelAt(place[0], place[1], place[2]), state.displacements());
        Arrays.setAll(sum, c -> sum[c] + strain[c]);
        count++;
      }
    }
    double share = 1.0 / count;
    return count == 0
        ? mesh.strain(voxel, state.displacements())
        : Arrays.stream(sum).map(strain -> strain * share).toArray();
  }

  /** Whether a voxel of fill has the open air beside it. */
  private boolean isBare(VoxelMesh mesh, int voxel) {
    for (int side = 0; side < 6 && walls[mesh.cell(voxel)] == 0; side++) {
      int[] place = {
        mesh.voxelPlace(voxel, 0), mesh.voxelPlace(voxel, 1), mesh.voxelPlace(voxel, 2)
      };
      place[side / 2] += 2 * (side % 2) - 1;
      int cell =
          voxels.has(place[0], place[1], place[2])
              ? voxels.index(place[0], place[1], place[2])
              : -1;
      if (cell < 0 || walls[cell] == 0 && rooms[cell] < JUDGED) {
        return true;
      }
    }
    return false;
  }

  private StrutLoads struts(SolidState state, float[] taken, Progress progress) {
    if (fills.stream().noneMatch(FillMaterial::hasStruts)) {
      return StrutLoads.NONE;
    }
    VoxelMesh mesh = state.mesh();
    float[] forces = StrutLoads.unknown(state);
    float[] uses = StrutLoads.unknown(state);
    IntStream.range(0, mesh.voxelCount())
        .parallel()
        .forEach(
            voxel -> {
              progress.checkCancelled();
              int cell = mesh.cell(voxel);
              if (rooms[cell] >= JUDGED
                  && fills.get(owners[cell]).hasStruts()
                  && !state.isLoose(voxel)) {
                FillMaterial fill = fills.get(owners[cell]);
                CellBuckling.Worst worst =
                    fill.struts(taken[cell], fill.at(taken[cell]).stress(cellStrain(state, voxel)));
                forces[voxel] = (float) worst.axialForce();
                uses[voxel] =
                    (float) ((isBare(mesh, voxel) ? HALVED_STRUT : 1) * worst.bucklingUse());
              }
            });
    CaseFigures.Peak least =
        IntStream.range(0, uses.length)
            .filter(voxel -> uses[voxel] > 0)
            .boxed()
            .max(Comparator.comparingDouble(voxel -> uses[voxel]))
            .map(voxel -> new CaseFigures.Peak(1 / uses[voxel], mesh.centre(voxel)))
            .orElse(StrutLoads.NONE.buckling());
    return new StrutLoads(least, forces, uses);
  }
}
