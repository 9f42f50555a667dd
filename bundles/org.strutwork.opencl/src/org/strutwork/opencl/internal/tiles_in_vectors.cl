// The layout for CPUs: one work-item fills a whole tile, in the cache, sixteen samples at a time.

// A run may start at any column, so each row has room for one to hang over its end.
#define PITCH (TILE + 16)

typedef float16 __attribute__((aligned(4))) Run;

INLINE void add_footprint(const Footprint* f, int4 box, float* sum, float* united, float bulge) {
  const float16 lanes = (float16) (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
  int last_column = SMALLER(box.z, TILE - 1);
  int last_row = SMALLER(box.w, TILE - 1);
  for (int column = LARGER(box.x, 0); column <= last_column; column += 16) {
    float16 i = lanes + (float) (column - box.x);
    float16 h_first = f->h + i * f->h_column;
    float16 a_first = f->a + i * f->a_column;
    for (int row = LARGER(box.y, 0); row <= last_row; row++) {
      float j = row - box.y;
      float b = f->b + j * f->b_row;
      float16 h = h_first + j * f->h_row;
      float16 a = a_first + j * f->a_row;
      float16 q = LARGER(1.0f - b * b - a * a, (float16) 0.0f);
      if (bulge > 0.0f) {
        bool inner = SMALLER(h.s0, h.sf) >= 1.0f && LARGER(h.s0, h.sf) <= f->length - 1.0f;
        *(Run*) (sum + row * PITCH + column) += inner ? endless(f, h, q) : clipped(f, h, q);
      }
      if (bulge < 1.0f) {
        Run* run = (Run*) (united + row * PITCH + column);
        float16 own = rounded(f, h, q);
        *run = LARGER(*run, own);
      }
    }
  }
}

kernel void fill_tiles(global const int* work, global float* values, float bulge) {
  float16 sum[TILE * PITCH / 16];
  float16 united[TILE * PITCH / 16];
  Tile tile = tile_in(work, get_global_id(0));
  global float16* out = (global float16*) (values + get_global_id(0) * TILE_SAMPLES);
  for (int run = 0; run < TILE_SAMPLES / 16; run++) {
    out[run] = 0.0f;
  }
  for (int number = tile.first_pass; number != NONE; number = pass_in(work, number).next) {
    Pass pass = pass_in(work, number);
    for (int run = 0; run < TILE * PITCH / 16; run++) {
      sum[run] = 0.0f;
      if (bulge < 1.0f) {
        united[run] = 0.0f;
      }
    }
    for (int bin = pass.from; bin < pass.to; bin++) {
      Footprint footprint = footprint_in(work, bin);
      add_footprint(&footprint, rectangle_in(work, bin, tile), (float*) sum, (float*) united, bulge);
    }
    for (int run = 0; run < TILE_SAMPLES / 16; run++) {
      int padded = run + run / (TILE / 16);
      float16 value = bulge < 1.0f ? bulge * sum[padded] + (1.0f - bulge) * united[padded] : sum[padded];
      if (pass.lift != NONE) {
        value += ((global const float16*) map_in(work, pass.lift))[run];
      }
      if (pass.cap != NONE) {
        value = SMALLER(value, ((global const float16*) map_in(work, pass.cap))[run]);
      }
      out[run] = number == tile.first_pass ? value : LARGER(out[run], value);
    }
  }
}
