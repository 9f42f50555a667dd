// Classification and compaction. Every work-item has one row of a tile, as 64 bits.

#define NUMBER ((int) (get_global_id(0) / TILE))
#define ROW ((int) (get_global_id(0) % TILE))

// As in CellTiles in the core bundle.
typedef struct { int slots[8], position, band_start, band_size; } CellTile;

// The rows of samples around a row of cubes. Each odd one goes on from the one before, to the right.
int8 rows_around(global const CellTile* tile, int row) {
  int8 slots = vload8(0, tile->slots);
  int next = (row + 1) % TILE;
  return (next == 0 ? slots : slots.s01014545) * TILE + (int8) (row, row, next, next, row, row, next, next);
}

ulong crossed(global const ulong* below, global const ulong* above, int8 rows) {
  ulong2 a = (ulong2) (below[rows.s0], below[rows.s1]);
  ulong2 b = (ulong2) (below[rows.s2], below[rows.s3]);
  ulong2 c = (ulong2) (above[rows.s4], above[rows.s5]);
  ulong2 d = (ulong2) (above[rows.s6], above[rows.s7]);
  ulong2 some = a | b | c | d;
  ulong2 every = a & b & c & d;
  return (some.x | some.x >> 1 | some.y << 63) & ~(every.x & (every.x >> 1 | every.y << 63));
}

// Where this work-item's row comes when all cubes are taken row by row across the whole plane.
int rank(global const CellTile* tile) {
  return tile->band_start * TILE + ROW * tile->band_size + NUMBER - tile->band_start;
}

kernel void count_cells(global const CellTile* tiles, global const ulong* inside_below,
    global const ulong* inside_above, global int* counts) {
  global const CellTile* tile = tiles + NUMBER;
  counts[rank(tile)] = popcount(crossed(inside_below, inside_above, rows_around(tile, ROW)));
}

// `cells` takes eight values for each of `count` cubes, and then their positions.
kernel void gather_cells(global const CellTile* tiles, global const ulong* inside_below,
    global const ulong* inside_above, global const float* below, global const float* above,
    global const int* firsts, global float8* cells, int count) {
  global const CellTile* tile = tiles + NUMBER;
  global int* positions = (global int*) (cells + count);
  int row = ROW;
  int8 rows = rows_around(tile, row);
  int cell = firsts[rank(tile)];
  for (ulong left = crossed(inside_below, inside_above, rows); left != 0; left &= left - 1) {
    int column = LOWEST_BIT(left);
    int4 own = rows.even * TILE + column;
    int4 next = column == TILE - 1 ? rows.odd * TILE : own + 1;
    cells[cell] = (float8) (below[own.x], below[next.x], below[own.y], below[next.y],
        above[own.z], above[next.z], above[own.w], above[next.w]);
    positions[cell++] = tile->position + (row << 16) + column;
  }
}
