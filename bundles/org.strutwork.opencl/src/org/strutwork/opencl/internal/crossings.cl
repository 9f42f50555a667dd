// Marching squares that numbers its points instead of following them. Crossings and CrossingSearch
// in the core bundle describe the result and the method.

// The slots of a tile, of the one to its right, of the one behind it and of the fourth.
INLINE int4 slots_around(global int* work, int tile_column, int band) {
  int pitch = work[ACROSS] + 2;
  global int* own = SECTION(int, SLOTS) + (band + 1) * pitch + tile_column + 1;
  return (int4) (own[0], own[1], own[pitch], own[pitch + 1]);
}

#define IS_UNIFORM(slots) (slots.x == slots.y && slots.x == slots.z && slots.x == slots.w)

// A work-item has a tile. Each of its rows gets the numbers, within the tile, of its first point
// along y and along x.
kernel void count_crossings(global int* work, global const ulong* inside, global ushort2* row_starts,
    global int* tile_starts) {
  int tile = get_global_id(0);
  int4 slots = slots_around(work, tile % work[ACROSS], tile / work[ACROSS]);
  int next = 0;
  for (int row = 0; row < TILE && !IS_UNIFORM(slots); row++) {
    ulong bits = inside[slots.x * TILE + row];
    int along_y = popcount(bits ^ inside[row == TILE - 1 ? slots.z * TILE : slots.x * TILE + row + 1]);
    row_starts[tile * TILE + row] = (ushort2) ((ushort) next, (ushort) (next + along_y));
    next += along_y + popcount(bits ^ (bits >> 1 | inside[slots.y * TILE + row] << 63));
  }
  tile_starts[tile + 1] = next;
}

// One work-item turns the tiles' counts into running totals.
kernel void total_crossings(global int* tile_starts, int tiles) {
  int total = 0;
  tile_starts[0] = 0;
  for (int tile = 1; tile <= tiles; tile++) {
    total += tile_starts[tile];
    tile_starts[tile] = total;
  }
}

// 1 if the ring of a sample's eight neighbours passes in and out of material more than once.
INLINE int pinch(global int* work, global const ulong* inside, int column, int row) {
  int ring = 0;
  int x_within = (column & 63) - 1;
  int y_within = (row & 63) - 1;
  bool in_one_tile = (uint) x_within < TILE - 2 && (uint) y_within < TILE - 2;
  if (in_one_tile) {
    global const ulong* rows = inside + SECTION(int, SLOTS)[((row >> 6) + 1) * (work[ACROSS] + 2) + (column >> 6) + 1] * TILE + y_within;
    int middle = rows[1] >> x_within;
    // The constant lists each three bits in reverse.
    ring = (rows[0] >> x_within & 7) | (middle & 4) << 1 | (0x73516240 >> 4 * (rows[2] >> x_within & 7) & 7) << 4 | (middle & 1) << 7;
  }
  for (int i = 0; i < 16 && !in_one_tile; i += 2) {
    int x = column - 1 + (0x06A4 >> i & 3);
    int y = row - 1 + (0x6A40 >> i & 3);
    int slot = SECTION(int, SLOTS)[((y >> 6) + 1) * (work[ACROSS] + 2) + (x >> 6) + 1];
    ring = ring << 1 | (int) (inside[slot * TILE + (y & 63)] >> (x & 63) & 1);
  }
  return popcount((ring ^ (ring << 1 | ring >> 7)) & 0xFF) > 2;
}

// Saturated values would overflow a product.
#define BOUNDED(value) SMALLER(LARGER(value, -SATURATED), SATURATED)

#define ONE_OF(near, far, number) ((uint) (((number) & 2 ? far : near) >> 32 * ((number) & 1)))
#define CORNER(number) values[ONE_OF(near_corners, far_corners, number)]

// A work-item has ROWS_EACH rows of a tile's squares. Nothing is written unless all points fit.
kernel void link_crossings(global int* work, global const float* values, global const ulong* inside,
    global const ushort2* row_starts, global const int* tile_starts, global int* words, int capacity,
    float threshold, float step, float clearance, float roomy) {
  int across = work[ACROSS];
  int tile = get_global_id(0) / (TILE / ROWS_EACH);
  int first_row = get_global_id(0) % (TILE / ROWS_EACH) * ROWS_EACH;
  int tile_column = tile % across;
  int band = tile / across;
  int4 slots = slots_around(work, tile_column, band);
  if (IS_UNIFORM(slots) || tile_starts[across * work[BANDS]] > capacity) {
    return;
  }
#if ROWS_EACH == TILE
  // One sweep brings the tile into a CPU's cache far sooner than a miss at each crossing does.
  for (int at = 0; at < TILE_SAMPLES; at += 16) {
    (void) ((volatile global const float*) values)[slots.x * TILE_SAMPLES + at];
  }
#endif
  float2 origin_x = vload2(tile_column, SECTION(float, ORIGINS));
  float2 origin_y = vload2(across + band, SECTION(float, ORIGINS));
  for (int row = first_row; row < first_row + ROWS_EACH; row++) {
    bool is_top = row == TILE - 1;
    int low = slots.x * TILE + row;
    int low_right = slots.y * TILE + row;
    int high = is_top ? slots.z * TILE : low + 1;
    int high_right = is_top ? slots.w * TILE : low_right + 1;
    ulong first = inside[low];
    ulong second = first >> 1 | inside[low_right] << 63;
    ulong fourth = inside[high];
    ulong third = fourth >> 1 | inside[high_right] << 63;
    ulong crossed = (first ^ second) | (second ^ third) | (third ^ fourth);
    if (crossed == 0) {
      continue;
    }
    // A neighbour has numbers only if a line of its own is crossed.
    int above = is_top ? tile + across : tile;
    int left = tile_starts[tile] + row_starts[tile * TILE + row].x;
    int bottom = tile_starts[tile] + row_starts[tile * TILE + row].y;
    int top = third == fourth ? 0 : tile_starts[above] + row_starts[above * TILE + (row + 1) % TILE].y;
    int beyond = (second ^ third) >> 63 ? tile_starts[tile + 1] + row_starts[(tile + 1) * TILE + row].x : 0;

    for (; crossed != 0; crossed &= crossed - 1) {
      int column = LOWEST_BIT(crossed);
      int in = (first >> column & 1) | (second >> column & 1) << 1 | (third >> column & 1) << 2 | (fourth >> column & 1) << 3;
      int ahead = in >> 1 | (in & 1) << 3;
      int changes = in ^ ahead;
      bool last = column == TILE - 1;
      // Pairs in longs, and single loads: arrays would have a CPU's compiler gather, which stalls.
      ulong near_sides = (ulong) (last ? beyond : left + (changes >> 3)) << 32 | (uint) bottom;
      ulong far_sides = (ulong) left << 32 | (uint) top;
      int low_next = last ? low_right * TILE : low * TILE + column + 1;
      int high_next = last ? high_right * TILE : high * TILE + column + 1;
      ulong near_corners = (ulong) low_next << 32 | (uint) (low * TILE + column);
      ulong far_corners = (ulong) (high * TILE + column) << 32 | (uint) high_next;
      bottom += changes & 1;
      top += changes >> 2 & 1;
      left += changes >> 3;

      int entries = in & ~ahead;
      do {
        int entry = LOWEST_BIT(entries);
        int exit = LOWEST_BIT(ahead & ~in);
        float within = CORNER(entry);
        float without = CORNER(entry + 1);
        if (changes == 15) {
          float inner = BOUNDED(within - threshold) * BOUNDED(CORNER(entry + 2) - threshold);
          float outer = BOUNDED(without - threshold) * BOUNDED(CORNER(entry + 3) - threshold);
          exit = entry + (inner >= outer ? 1 : 3);
        }
        float share = (within - threshold) / (within - without);
        int in_x = column + (6 >> entry & 1);
        int in_y = row + (12 >> entry & 1);
        int out_x = column + (3 >> entry & 1);
        int out_y = row + (6 >> entry & 1);
        int pin = 0;
        if (fabs(share - 0.5f) > roomy) {
          share = SMALLER(LARGER(share, clearance), 1.0f - clearance);
          pin = pinch(work, inside, tile_column * TILE + (share < 0.5f ? in_x : out_x),
              band * TILE + (share < 0.5f ? in_y : out_y));
        }
        global int* point = words + 3 * (size_t) ONE_OF(near_sides, far_sides, entry);
        point[0] = as_int(origin_x.x + (origin_x.y + (in_x + share * (out_x - in_x)) * step));
        point[1] = as_int(origin_y.x + (origin_y.y + (in_y + share * (out_y - in_y)) * step));
        point[2] = ONE_OF(near_sides, far_sides, exit) << 1 | pin;
      } while (entries &= entries - 1);
    }
  }
}
