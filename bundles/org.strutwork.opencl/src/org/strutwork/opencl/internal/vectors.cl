// What the parts of the layout for CPUs share. One work-item fills a whole tile, in the cache,
// sixteen samples at a time. A run may start at any column, so each row has room for one to hang
// over its end.

#define ROWS_EACH TILE
#define RUNS (TILE / 16)
#define PITCH (TILE + 16)
#define SHEET (TILE * PITCH / 16)

typedef float16 __attribute__((aligned(4))) Run;

#define LANES ((float16) (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))
#define LANE_BITS ((int16) (1) << (int16) (0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15))

// Runs a statement for every run of a sheet, with `at` as its place.
#define EACH_RUN(...) \
  for (int row = 0; row < TILE; row++) { \
    _Pragma("unroll") for (int run = 0; run < RUNS; run++) { \
      int at = row * (PITCH / 16) + run; \
      __VA_ARGS__; \
    } \
  }

// The lanes of a comparison, as bits.
INLINE int bits_of(int16 set) {
  int16 bits = set & LANE_BITS;
  int8 eight = bits.lo | bits.hi;
  int4 four = eight.lo | eight.hi;
  int2 two = four.lo | four.hi;
  return two.x | two.y;
}

// The samples of a row that, times a sign, are at least a level, as bits.
INLINE ulong bits_at_least(const float16* row, float sign, float level) {
  int16 low = ((sign * row[0] >= level) & LANE_BITS) | ((sign * row[1] >= level) & LANE_BITS << 16);
  int16 high = ((sign * row[2] >= level) & LANE_BITS) | ((sign * row[3] >= level) & LANE_BITS << 16);
  int16 both = (int16) (low.lo | low.hi, high.lo | high.hi);
  int8 eight = both.s012389ab | both.s4567cdef;
  int4 four = eight.s0145 | eight.s2367;
  return (ulong) (uint) (four.z | four.w) << 32 | (uint) (four.x | four.y);
}
