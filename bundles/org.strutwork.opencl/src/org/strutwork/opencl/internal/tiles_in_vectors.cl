// The layout for CPUs: struts, and the machine that runs a tile's program.

enum { EVEN_SUM, ANY_SUM, UNION };

INLINE void add_run(const Footprint* f, int kind, float16 h, float16 a, float b, float* samples) {
  float16 q = LARGER(1.0f - b * b - a * a, (float16) 0.0f);
  Run* run = (Run*) samples;
  if (kind == UNION) {
    float16 own = rounded(f, h, q);
    *run = LARGER(*run, own);
  } else {
    *run += kind == EVEN_SUM ? convolved_evenly(f, h, q) : convolved(f, h, q);
  }
}

// For sixteen rows, the columns within the segment's cylinder and not beyond reach of its ends.
INLINE void find_spans(const Footprint* f, float16 j, int left, int* firsts, int* ends) {
  float flat = 1e-6f * (f->a_column + LARGER(f->h_column, -f->h_column));
  float per_a = 1.0f / (f->a_column + flat);
  float per_h = 1.0f / (f->h_column + (f->h_column < 0.0f ? -flat : flat));
  float16 b = f->b + j * f->b_row;
  float16 a = f->a + j * f->a_row;
  float16 reach = 1.003f * rough_root(LARGER(1.0f - b * b, (float16) 0.0f));
  float16 centre = (0.5f * f->length - f->h - j * f->h_row) * per_h;
  float16 spread = (0.5f * f->length + reach) * LARGER(per_h, -per_h);
  float16 first = LARGER(-(reach + a) * per_a, centre - spread) + (left + 1.0f);
  float16 end = SMALLER((reach - a) * per_a, centre + spread) + (left + 1.0f);
  first = SMALLER(LARGER(first, (float16) 0.0f), (float16) (TILE - 1));
  end = SMALLER(LARGER(end, (float16) 1.0f), (float16) TILE);
  // Adding 2^23 leaves the nearest whole number in the low bits; conversions are calls in PoCL.
  *(int16*) firsts = as_int16(LARGER(first - 0.5f, (float16) 0.0f) + 8388608.0f) & 127;
  *(int16*) ends = as_int16(end - 0.499f + 8388608.0f) & 127;
}

INLINE void add_footprint(const Footprint* f, int kind, int4 box, const ulong* open, float* sheet) {
  int first_column = LARGER(box.x, 0);
  int last_column = SMALLER(box.z, TILE - 1);
  int first_row = LARGER(box.y, 0);
  int last_row = SMALLER(box.w, TILE - 1);
  ulong columns = ~0UL << first_column & ~0UL >> (TILE - 1 - last_column);
  float16 h_lanes = f->h + LANES * f->h_column;
  float16 a_lanes = f->a + LANES * f->a_column;
  if (last_column - first_column < 16) {
    float i = first_column - box.x;
    float16 h = h_lanes + i * f->h_column;
    float16 a = a_lanes + i * f->a_column;
    float j = first_row - box.y;
    for (int row = first_row; row <= last_row; row++, j++) {
      if (open[row] & columns) {
        add_run(f, kind, h + j * f->h_row, a + j * f->a_row, f->b + j * f->b_row, sheet + row * PITCH + first_column);
      }
    }
    return;
  }
  int16 firsts, ends;
  for (int row = first_row; row <= last_row; row++) {
    float j = row - box.y;
    int lane = (row - first_row) & 15;
    if (lane == 0) {
      find_spans(f, LANES + j, box.x, (int*) &firsts, (int*) &ends);
    }
    ulong span = open[row] & columns & ~0UL << ((int*) &firsts)[lane] & ~0UL >> (TILE - ((int*) &ends)[lane]);
    while (span != 0) {
      int column = LOWEST_BIT(span);
      float i = column - box.x;
      add_run(f, kind, h_lanes + (i * f->h_column + j * f->h_row), a_lanes + (i * f->a_column + j * f->a_row),
          f->b + j * f->b_row, sheet + row * PITCH + column);
      span &= ~0xFFFFUL << column;
    }
  }
}

INLINE void clear(float16* sheet) {
  for (int at = 0; at < SHEET; at++) {
    sheet[at] = 0.0f;
  }
}

// Takes the sheet to fill, and one to spare after it.
INLINE void sum_struts(global int* work, const Instruction* in, Tile tile, const ulong* open, float16* sum) {
  float bulge = in->scale;
  float16* united = sum + SHEET;
  clear(sum);
  if (bulge < 1.0f) {
    clear(united);
  }
  for (int bin = in->from; bin < in->to; bin++) {
    Footprint f = SECTION(Footprint, TERMS)[SECTION(int, BINS)[bin]];
    int4 box = rectangle_in(work, bin, tile);
    if (bulge > 0.0f && f.k1 == 0.0f && f.k2 == 0.0f && f.k3 == 0.0f) {
      add_footprint(&f, EVEN_SUM, box, open, (float*) sum);
    } else if (bulge > 0.0f) {
      add_footprint(&f, ANY_SUM, box, open, (float*) sum);
    }
    if (bulge < 1.0f) {
      add_footprint(&f, UNION, box, open, (float*) united);
    }
  }
  if (bulge < 1.0f) {
    EACH_RUN(sum[at] = bulge * sum[at] + (1.0f - bulge) * united[at])
  }
}

kernel void fill_tiles(global int* work, global float16* values, global ulong* inside, float threshold) {
  float16 stack[(DEEPEST + 1) * SHEET];
  int decides[DEEPEST];
  ulong open[TILE];
  int slot = get_global_id(0);
  Tile tile = SECTION(Tile, TILES)[slot];
  int top = -1;
  for (int word = tile.code_from; word < tile.code_to; word += sizeof(Instruction) / sizeof(int)) {
    Instruction in = *(global Instruction*) (SECTION(int, CODE) + word);
    top += in.op <= MEASURED ? 1 : in.op >= MIN ? -1 : 0;
    float16* sheet = stack + top * SHEET;
    const float16* second = sheet + SHEET;
    switch (in.op) {
      case CONSTANT: EACH_RUN(sheet[at] = in.offset) break;
      case STRUTS:
        for (int row = 0; row < TILE; row++) {
          open[row] = ~0UL;
        }
        for (int level = 0; level < top; level++) {
          for (int row = 0; row < TILE; row++) {
            open[row] &= ~bits_at_least(stack + level * SHEET + row * (PITCH / 16), decides[level], SATURATED);
          }
        }
        sum_struts(work, &in, tile, open, sheet);
        break;
      case LINEAR: EACH_RUN(sheet[at] = in.scale * sheet[at] + in.offset) break;
      case SIZE: EACH_RUN(sheet[at] = ABSOLUTE(sheet[at])) break;
      case GRID: read_grid(work, &in, sheet); break;
      case RAMP: EACH_RUN(sheet[at] = ramped(&in, sheet[at])) break;
      case MIN: EACH_RUN(sheet[at] = SMALLER(sheet[at], second[at])) break;
      case MAX: EACH_RUN(sheet[at] = LARGER(sheet[at], second[at])) break;
      case ADD: EACH_RUN(sheet[at] += second[at]) break;
      default: find_depths(work, &in, sheet);
    }
    decides[top] = in.decides;
  }
  global float16* out = values + (size_t) slot * (TILE_SAMPLES / 16);
  EACH_RUN(out[row * RUNS + run] = stack[at])
  for (int row = 0; row < TILE; row++) {
    inside[slot * TILE + row] = bits_at_least(stack + row * (PITCH / 16), 1.0f, threshold);
  }
}
