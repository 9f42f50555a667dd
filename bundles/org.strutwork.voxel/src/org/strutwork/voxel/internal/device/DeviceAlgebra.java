package org.strutwork.voxel.internal.device;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.strutwork.opencl.internal.DeviceSession;
import org.strutwork.opencl.internal.DeviceSession.Array;
import org.strutwork.opencl.internal.OpenClEvaluator;
import org.strutwork.voxel.internal.multigrid.Algebra;
import org.strutwork.voxel.internal.multigrid.ConjugateGradients;
import org.strutwork.voxel.internal.multigrid.Hierarchy;
import org.strutwork.voxel.internal.multigrid.Stencils;
import org.strutwork.voxel.internal.multigrid.Transfer;

/**
 * The vectors on an OpenCL device. Only sums and the coarsest level come back while it iterates.
 */
public final class DeviceAlgebra implements Algebra<Array> {
  private static final int GPU_PARTS = 16_384;
  private static final int CPU_PARTS = 256;

  private final DeviceSession session;
  private final DeviceMesh mesh;
  private final Array held;
  private final Array compliances;
  private final Array parts;
  private final List<Level> stencils;
  private final List<Links> interpolations;
  private final List<Links> restrictions;

  private final Map<Integer, Array> slots = new HashMap<>();

  private record Level(int[] colourStarts, Array starts, Array columns, Array values) {}

  private record Links(Array starts, Array entries) {}

  private DeviceAlgebra(DeviceSession session, Hierarchy levels) {
    this.session = session;
    mesh = new DeviceMesh(session, levels.mesh);
    held = session.copy(levels.held);
    compliances = session.copy(levels.compliances);
    parts = session.doubles(session.wantsGroups() ? GPU_PARTS : CPU_PARTS);
    stencils = levels.stencils.stream().map(this::copy).toList();
    interpolations = levels.interpolations.stream().map(this::copy).toList();
    restrictions = levels.restrictions.stream().map(this::copy).toList();
  }

  /** Copies the levels to an evaluator's device. */
  public static ConjugateGradients<?> load(OpenClEvaluator device, Hierarchy levels) {
    DeviceSession session = device.open(source());
    try {
      return new ConjugateGradients<>(new DeviceAlgebra(session, levels), levels);
    } catch (RuntimeException | OutOfMemoryError failure) {
      session.release();
      throw failure;
    }
  }

  @Override
  public Array vector(int length) {
    Array vector = session.doubles(length);
    clear(vector);
    return vector;
  }

  @Override
  public Array borrow(int slot, double[] values) {
    Array vector = slots.computeIfAbsent(slot, first -> session.doubles(values.length));
    write(values, vector);
    return vector;
  }

  @Override
  public void write(double[] values, Array vector) {
    session.write(values, vector);
  }

  @Override
  public void read(Array vector, double[] values) {
    session.read(vector, values);
  }

  @Override
  public void clear(Array vector) {
    session.run("clear", vector.length(), false, vector);
  }

  @Override
  public void combine(double keep, Array y, double factor, Array x) {
    session.run("combine", y.length(), false, keep, y, factor, x);
  }

  @Override
  public double dot(Array x, Array y) {
    int count = parts.length();
    int length = x.length();
    if (session.wantsGroups()) {
      session.run("dot_parts", count, true, length, 1, count, length, x, y, parts);
    } else {
      int span = (length + count - 1) / count;
      session.run("dot_parts", count, true, length, span, 1, span, x, y, parts);
    }
    double[] sums = new double[count];
    session.read(parts, sums);
    return Arrays.stream(sums).sum();
  }

  @Override
  public void addForces(Array x, Array forces) {
    mesh.addForces(x, forces);
  }

  @Override
  public void hold(Array vector) {
    session.run("hold", held.length(), false, held, vector);
  }

  @Override
  public void smooth(Array loads, Array forces, double keep, double factor, Array step, Array x) {
    session.run("smooth", x.length(), false, compliances, loads, forces, keep, factor, step, x);
  }

  @Override
  public void relax(int level, Array loads, Array x, boolean forwards) {
    Level matrix = stencils.get(level);
    int colours = matrix.colourStarts.length - 1;
    for (int turn = 0; turn < colours; turn++) {
      int colour = forwards ? turn : colours - 1 - turn;
      int first = matrix.colourStarts[colour];
      session.run(
          "relax",
          matrix.colourStarts[colour + 1] - first,
          false,
          first,
          forwards ? 1 : 0,
          matrix.starts,
          matrix.columns,
          matrix.values,
          loads,
          x);
    }
  }

  @Override
  public void residual(int level, Array loads, Array x, Array residual) {
    Level matrix = stencils.get(level);
    session.run(
        "residual",
        x.length() / 3,
        false,
        matrix.starts,
        matrix.columns,
        matrix.values,
        loads,
        x,
        residual);
  }

  @Override
  public void addRestricted(int level, Array fine, Array coarse) {
    transfer(restrictions.get(level), fine, coarse);
  }

  @Override
  public void addInterpolated(int level, Array coarse, Array fine) {
    transfer(interpolations.get(level), coarse, fine);
  }

  @Override
  public void release() {
    session.release();
  }

  private void transfer(Links links, Array source, Array target) {
    session.run(
        "transfer", target.length() / 3, false, links.starts, links.entries, source, target);
  }

  private Level copy(Stencils level) {
    return new Level(
        level.colourStarts,
        session.copy(level.starts),
        session.copy(level.columns),
        session.copy(level.values));
  }

  private Links copy(Transfer transfer) {
    return new Links(session.copy(transfer.starts()), session.copy(transfer.entries()));
  }

  private static String source() {
    try (InputStream text =
        Objects.requireNonNull(DeviceAlgebra.class.getResourceAsStream("voxels.cl"))) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
