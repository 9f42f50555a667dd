// A worklist's layout, and the formulas of its instructions. `real` is float, or float16 for sixteen
// samples, and `whole` its int. The Java side is in the core bundle: the layouts in the package `internal.tiles`, and the
// formulas in SampleBatch, DepthKernel and GridKernel.

#define TILE 64
#define TILE_SAMPLES 4096
#define DEEPEST 10
#define FAR 1e25f
#define SATURATED 1e12f

// The words of a worklist's header: where its sections start, and the size of its index.
enum { SIGNS, NUMBERS, TERMS, RECTANGLES, BINS, CODE, TILES, SLOTS, ORIGINS, GRIDS, ACROSS, BANDS };

enum { CONSTANT, STRUTS, TRIANGLES, OUTLINE, PRIMITIVE, GRID, MEASURED, LINEAR, SIZE, RAMP, MIN, MAX, ADD };

typedef struct { int op, decides, from, to, signs; float scale, offset, low, high; } Instruction;
typedef struct { int code_from, code_to, left, front; } Tile;
typedef struct { float first, column, row; } Axis;

typedef struct {
  float h, h_column, h_row, a, a_column, a_row, b, b_row;
  float length, k0, k1, k2, k3, union_from, union_to, unused;
} Footprint;

typedef struct {
  Axis u, v, s;
  float base, apex, height, per_left, per_right;
  int blocks, listed; // Room for the tile's own work-item to note where triangles matter.
} Triangle;

typedef struct { Axis x, y, z; float half_x, half_y, half_z, side_radius, radius; } Primitive;
typedef struct { Axis x, y, z; float cubes_x, cubes_y, cubes_z, periodic; } GridFrame;

// Macros, since a CPU driver calls wide vector functions through memory unless it inlines them.
#define LARGER(a, b) ((a) > (b) ? (a) : (b))
#define SMALLER(a, b) ((a) < (b) ? (a) : (b))
#define ABSOLUTE(a) as_real(as_whole(a) & 0x7FFFFFFF)
#define INLINE static inline __attribute__((always_inline))

#define SECTION(type, name) ((global type*) (work + work[name]))
#define ALONG(axis, x, y) ((axis).first + (x) * (axis).column + (y) * (axis).row)
#define LOWEST_BIT(bits) ((int) popcount(~(bits) & ((bits) - 1)))

// A binned footprint's first column, first row, last column and last row, counted from the tile's.
INLINE int4 rectangle_in(global int* work, int bin, Tile tile) {
  int4 origin = (int4) (tile.left, tile.front, tile.left, tile.front);
  return vload4(SECTION(int, BINS)[bin], SECTION(int, RECTANGLES)) - origin;
}

// The square root within 0.2%. That serves for the ends of an integral, since the kernel has a
// double zero there: the result is off by the cube of that.
INLINE real rough_root(real q) {
  real guess = as_real(0x5F375A86 - (as_whole(q) >> 1));
  real root = q * guess;
  return root * (1.5f - 0.5f * root * guess);
}

// The stretch of a segment that is within reach: half its length, and its middle. h is along the
// segment, and q is one less the squared distance from its line, in support radii.
INLINE real clip(const Footprint* f, real h, real q, real* x) {
  real reach = rough_root(q);
  real from = LARGER(h - reach, (real) 0.0f);
  real to = SMALLER(h + reach, (real) f->length);
  real w = 0.5f * LARGER(to - from, (real) 0.0f);
  *x = from + w;
  return w;
}

// The field of a segment whose weight is the same all along.
INLINE real convolved_evenly(const Footprint* f, real h, real q) {
  real x;
  real w = clip(f, h, q, &x);
  real p = q - (x - h) * (x - h);
  real v = w * w;
  return 2.0f * f->k0 * w * (p * p + v * (4.0f / 3.0f * q - 2.0f * p + 0.2f * v));
}

// Both factors are expanded about the middle of the stretch, where nothing large cancels.
INLINE real convolved(const Footprint* f, real h, real q) {
  real x;
  real w = clip(f, h, q, &x);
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
  real cubic = f->k3 * foot;
  real c0 = f->k0 + foot * (f->k1 + foot * (f->k2 + cubic));
  real c2 = f->k2 + 3.0f * cubic;
  real endless = near * near * sqrt(near) * (16.0f / 15.0f * c0 + 16.0f / 105.0f * c2 * near);
  return h >= f->union_from && h <= f->union_to ? endless : (real) 0.0f;
}

// The squared distance from a triangle to a point of the tile, and x and y of the way there.
INLINE real from_triangle(global const Triangle* t, real x, real y, real* way_x, real* way_y) {
  real u = ALONG(t->u, x, y);
  real v = ALONG(t->v, x, y);
  real s = ALONG(t->s, x, y);
  // The right side is the left one of the mirror image.
  whole left = u < t->apex;
  real run = left ? (real) t->apex : (real) (t->base - t->apex);
  real w = left ? u : t->base - u;
  real share = (w * run + v * t->height) * (left ? (real) t->per_left : (real) t->per_right);
  share = SMALLER(LARGER(share, (real) 0.0f), (real) 1.0f);
  whole below = v <= 0.0f;
  whole over = !below && v * run < w * t->height;
  real off_w = over ? (real) 0.0f : below ? SMALLER(w, (real) 0.0f) : w - share * run;
  real off_v = over ? (real) 0.0f : below ? v : v - share * t->height;
  real off_u = left ? off_w : -off_w;
  *way_x = off_u * t->u.column + off_v * t->v.column + s * t->s.column;
  *way_y = off_u * t->u.row + off_v * t->v.row + s * t->s.row;
  return off_w * off_w + off_v * off_v + s * s;
}

// The squared distance from a piece of an outline, which is its start and its run.
INLINE real from_piece(float4 piece, real x, real y) {
  real dx = x - piece.x;
  real dy = y - piece.y;
  real share = (dx * piece.z + dy * piece.w) * (1.0f / (piece.z * piece.z + piece.w * piece.w + 1e-12f));
  share = SMALLER(LARGER(share, (real) 0.0f), (real) 1.0f);
  dx -= share * piece.z;
  dy -= share * piece.w;
  return dx * dx + dy * dy;
}

// The signed distance from the quadrant in which both are negative.
INLINE real from_corner(real a, real b) {
  return a > 0.0f && b > 0.0f ? sqrt(a * a + b * b) : LARGER(a, b);
}

INLINE real depth_in_primitive(const Primitive* p, real x, real y) {
  real sideways = from_corner(ABSOLUTE(ALONG(p->x, x, y)) - p->half_x, ABSOLUTE(ALONG(p->y, x, y)) - p->half_y);
  return p->radius - from_corner(sideways - p->side_radius, ABSOLUTE(ALONG(p->z, x, y)) - p->half_z);
}

// A whole number from 0 to 2^22 as an int. Conversions are calls in PoCL.
#define AS_INDEX(a) (as_whole((a) + 8388608.0f) & 0x3FFFFF)

// The cube of a grid that holds a coordinate, and how far into it that lies.
INLINE real cube_of(real coordinate, float cubes, float periodic, real* share) {
  real own = coordinate - periodic * cubes * floor(coordinate * (1.0f / cubes));
  own = SMALLER(LARGER(own, (real) 0.0f), (real) cubes);
  real cube = floor(own);
  cube = SMALLER(cube, (real) (cubes - 1.0f));
  *share = own - cube;
  return cube;
}

// A grid's value on one of its lines along x, between two of its planes.
#define ON_LINE(read, first, plane, along, up) \
  BETWEEN(BETWEEN(read(first), read((first) + (plane)), up), \
      BETWEEN(read((first) + 1), read((first) + (plane) + 1), up), along)
#define BETWEEN(a, b, share) ((a) + (share) * ((b) - (a)))

// What a depth instruction pushes.
INLINE real windowed(const Instruction* in, real depth) {
  return in->scale * (depth <= in->low ? (real) -FAR : depth >= in->high ? (real) FAR : depth) + in->offset;
}

INLINE real ramped(const Instruction* in, real value) {
  real rise = LARGER(in->scale * value + in->offset, (real) 0.0f);
  real curved = SMALLER(rise, (real) 1.0f);
  return in->high * curved * (rise - 0.5f * curved);
}
