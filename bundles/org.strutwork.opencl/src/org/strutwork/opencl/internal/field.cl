// The field of one footprint, in support radii. `real` is float, or float16 for a run of a row.
// The layouts and the formulas are those of Footprints, Worklist and TileKernel in the core bundle.

#define TILE 64
#define TILE_SAMPLES 4096
#define NONE (-1)

// The words of a worklist's header, which say where its sections start.
enum { MAPS, TERMS, RECTANGLES, BINS, PASSES, TILES };

typedef struct {
  float h, h_column, h_row, a, a_column, a_row, b, b_row;
  float length, k0, k1, k2, k3, union_from, union_to, unused;
} Footprint;

typedef struct { int from, to, lift, cap, next; } Pass;
typedef struct { int left, front, first_pass; } Tile;

Tile tile_in(global const int* work, int slot) {
  return ((global const Tile*) (work + work[TILES]))[slot];
}

Pass pass_in(global const int* work, int number) {
  return ((global const Pass*) (work + work[PASSES]))[number];
}

// A binned footprint's first column, first row, last column and last row, counted from the tile's.
int4 rectangle_in(global const int* work, int bin, Tile tile) {
  int4 origin = (int4) (tile.left, tile.front, tile.left, tile.front);
  return vload4(work[work[BINS] + bin], work + work[RECTANGLES]) - origin;
}

Footprint footprint_in(global const int* work, int bin) {
  return ((global const Footprint*) (work + work[TERMS]))[work[work[BINS] + bin]];
}

global const float* map_in(global const int* work, int number) {
  return (global const float*) (work + work[MAPS]) + number * TILE_SAMPLES;
}

// Macros, since a CPU driver calls wide vector functions through memory unless it inlines them.
#define LARGER(a, b) ((a) > (b) ? (a) : (b))
#define SMALLER(a, b) ((a) < (b) ? (a) : (b))
#define INLINE static inline __attribute__((always_inline))

// Away from both ends, at h along the segment, where q is one less the squared distance.
INLINE real endless(const Footprint* f, real h, real q) {
  real cubic = f->k3 * h;
  real c0 = f->k0 + h * (f->k1 + h * (f->k2 + cubic));
  real c2 = f->k2 + 3.0f * cubic;
  return q * q * sqrt(q) * (16.0f / 15.0f * c0 + 16.0f / 105.0f * c2 * q);
}

// Anywhere: both factors are expanded about the middle of the stretch that is within reach.
INLINE real clipped(const Footprint* f, real h, real q) {
  real reach = sqrt(q);
  real from = LARGER(h - reach, (real) 0.0f);
  real to = SMALLER(h + reach, (real) f->length);
  real w = 0.5f * LARGER(to - from, (real) 0.0f);
  real x = from + w;
  real m = x - h;
  real p = q - m * m;
  real cubic = f->k3 * x;
  real c2 = f->k2 + 3.0f * cubic;
  real c1 = f->k1 + x * (f->k2 + c2);
  real c0 = f->k0 + x * (f->k1 + x * (f->k2 + cubic));
  real e0 = p * p;
  real e3 = 4.0f * m;
  real e1 = p * e3;
  real e2 = m * e3 - 2.0f * p;
  real v = w * w;
  real high = 2.0f / 5.0f * (c0 + c1 * e3 + c2 * e2 - f->k3 * e1) + v * (2.0f / 7.0f) * (c2 + f->k3 * e3);
  return w * (2.0f * c0 * e0 + v * (2.0f / 3.0f * (c0 * e2 - c1 * e1 + c2 * e0) + v * high));
}

// The segment's part in the union: the endless field at the distance to the segment itself.
INLINE real rounded(const Footprint* f, real h, real q) {
  real foot = SMALLER(LARGER(h, (real) 0.0f), (real) f->length);
  real near = LARGER(q - (h - foot) * (h - foot), (real) 0.0f);
  return h >= f->union_from && h <= f->union_to ? endless(f, foot, near) : (real) 0.0f;
}
