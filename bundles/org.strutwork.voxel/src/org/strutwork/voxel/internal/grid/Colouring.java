package org.strutwork.voxel.internal.grid;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Sorts places of a grid into blocks, and those into colours, so that no two blocks of a colour
 * touch. They can then be worked on at once without locks, and with the same result in any order.
 *
 * @param order the items, block by block
 * @param blockStarts where each block begins in the order, and where the last ends
 * @param colourStarts the first block of each colour, and the number of blocks
 */
public record Colouring(int[] order, int[] blockStarts, int[] colourStarts) {
  /** Two for each axis, and a third where an odd number of blocks closes to a ring. */
  private static final int COLOURS = 27;

  /** Colours blocks that are {@code length} places along x, and {@code width} along y and z. */
  public static Colouring of(
      VoxelGrid grid, boolean periodic, int[] places, int length, int width) {
    int nx = (grid.nx() + length - 1) / length;
    int ny = (grid.ny() + width - 1) / width;
    int nz = (grid.nz() + width - 1) / width;
    int[] blockOf = new int[places.length];
    int[] next = new int[nx * ny * nz];
    for (int item = 0; item < places.length; item++) {
      int at = places[item];
      blockOf[item] =
          grid.place(at, 0) / length
              + nx * (grid.place(at, 1) / width + ny * (grid.place(at, 2) / width));
      next[blockOf[item]]++;
    }
    IntStream.Builder[] blocks = new IntStream.Builder[COLOURS];
    Arrays.setAll(blocks, colour -> IntStream.builder());
    for (int block = 0; block < next.length; block++) {
      if (next[block] > 0) {
        blocks[
            shade(block % nx, nx, periodic)
                + 3 * shade(block / nx % ny, ny, periodic)
                + 9 * shade(block / nx / ny, nz, periodic)]
            .add(block);
      }
    }
    IntStream.Builder blockStarts = IntStream.builder().add(0);
    IntStream.Builder colourStarts = IntStream.builder().add(0);
    int items = 0;
    int blockCount = 0;
    for (IntStream.Builder colour : blocks) {
      int[] members = colour.build().toArray();
      for (int block : members) {
        int size = next[block];
        next[block] = items;
        items += size;
        blockStarts.add(items);
      }
      if (members.length > 0) {
        blockCount += members.length;
        colourStarts.add(blockCount);
      }
    }
    int[] order = new int[places.length];
    for (int item = 0; item < places.length; item++) {
      order[next[blockOf[item]]++] = item;
    }
    return new Colouring(order, blockStarts.build().toArray(), colourStarts.build().toArray());
  }

  public int colours() {
    return colourStarts.length - 1;
  }

  /** Gives stretches of the order, each of about {@code grain} items, to work on all cores. */
  public void each(int colour, int grain, Ranges.Work work) {
    int first = colourStarts[colour];
    int blocks = colourStarts[colour + 1] - first;
    int items = blockStarts[first + blocks] - blockStarts[first];
    Ranges.each(
        blocks,
        (int) Math.max(1, (long) grain * blocks / items),
        (from, to) -> work.run(blockStarts[first + from], blockStarts[first + to]));
  }

  /** Works through all colours in turn. */
  public void each(int grain, Ranges.Work work) {
    for (int colour = 0; colour < colours(); colour++) {
      each(colour, grain, work);
    }
  }

  private static int shade(int block, int blocks, boolean periodic) {
    return periodic && blocks % 2 == 1 && block == blocks - 1 ? 2 : block % 2;
  }
}
