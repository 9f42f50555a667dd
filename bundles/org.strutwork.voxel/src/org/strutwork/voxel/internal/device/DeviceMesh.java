package org.strutwork.voxel.internal.device;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.strutwork.opencl.internal.DeviceSession;
import org.strutwork.opencl.internal.DeviceSession.Array;
import org.strutwork.voxel.internal.grid.Colouring;
import org.strutwork.voxel.internal.grid.Occupancy;
import org.strutwork.voxel.internal.grid.VoxelMesh;

/** A mesh on the device, with its voxels in the order in which they are worked on. */
final class DeviceMesh {
  private final DeviceSession session;
  private final int[] colourStarts;
  private final Array blockStarts;
  private final Array corners;
  private final Array fractions;
  private final Array materials;
  private final Array brickStarts;
  private final Array bricks;

  DeviceMesh(DeviceSession session, VoxelMesh mesh) {
    this.session = session;
    Occupancy cells = mesh.occupancy();
    Colouring colouring =
        session.wantsGroups()
            ? Colouring.of(cells.grid, cells.periodic, cells.cells, 1, 1)
            : mesh.colouring();
    int[] order = colouring.order();
    colourStarts = colouring.colourStarts();
    blockStarts = session.copy(colouring.blockStarts());
    int[] nodes = new int[8 * order.length];
    float[] filled = new float[order.length];
    for (int at = 0; at < order.length; at++) {
      System.arraycopy(cells.corners, 8 * order[at], nodes, 8 * at, 8);
      filled[at] = (float) mesh.fraction(order[at]);
    }
    corners = session.copy(nodes);
    fractions = session.copy(filled);
    materials = session.copy(Arrays.stream(order).map(mesh::material).toArray());
    int[] starts = new int[mesh.materials().size() + 1];
    for (int material = 0; material < starts.length - 1; material++) {
      starts[material + 1] = starts[material] + mesh.brick(material).coefficients().length;
    }
    brickStarts = session.copy(starts);
    bricks = session.doubles(starts[starts.length - 1]);
    session.write(
        IntStream.range(0, starts.length - 1)
            .mapToObj(material -> mesh.brick(material).coefficients())
            .flatMapToDouble(Arrays::stream)
            .toArray(),
        bricks);
  }

  void addForces(Array x, Array forces) {
    for (int colour = 0; colour < colourStarts.length - 1; colour++) {
      int first = colourStarts[colour];
      session.run(
          "add_forces",
          colourStarts[colour + 1] - first,
          true,
          first,
          blockStarts,
          corners,
          fractions,
          materials,
          brickStarts,
          bricks,
          x,
          forces);
    }
  }
}
