// Distances from outlines and triangles, for CPUs. Each leaves a sheet of unsigned distances.

INLINE void approach_piece(float4 piece, float near, float* sheet) {
  int first = LARGER(0, (int) (SMALLER(piece.x, piece.x + piece.z) - near + 1.0f));
  int end = SMALLER(TILE, (int) (LARGER(piece.x, piece.x + piece.z) + near + 1.0f));
  int first_row = LARGER(0, (int) (SMALLER(piece.y, piece.y + piece.w) - near + 1.0f));
  int end_row = SMALLER(TILE, (int) (LARGER(piece.y, piece.y + piece.w) + near + 1.0f));
  for (int column = first; column < end; column += 16) {
    for (int row = first_row; row < end_row; row++) {
      Run* run = (Run*) (sheet + row * PITCH + column);
      float16 own = sqrt(from_piece(piece, LANES + (float) column, (float16) row));
      *run = SMALLER(*run, own);
    }
  }
}

// A tile is 4 by 4 blocks, a block 4 by 4 leaves, and a leaf 4 by 4 samples. So one vector holds the
// centres of the blocks, or those of a block's leaves, or a leaf's samples.
#define LANE_X ((float16) (0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3, 0, 1, 2, 3))
#define LANE_Y ((float16) (0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 3, 3))

// Sixteen squares, with the nearest triangle to each centre. TriangleSieve explains the bounds.
typedef struct { float16 x, y, limit, way_x, way_y; float half_side; } Squares;

INLINE Squares squares_at(int left, int front, int side) {
  float half_side = (side - 1) / 2.0f;
  Squares squares = {
    left + half_side + LANE_X * (float) side, front + half_side + LANE_Y * (float) side,
    (float16) FAR, (float16) 0.0f, (float16) 0.0f, half_side};
  return squares;
}

INLINE void offer(Squares* squares, global const Triangle* triangle) {
  float16 way_x, way_y;
  float16 squared = from_triangle(triangle, squares->x, squares->y, &way_x, &way_y);
  float16 limit = 1.0001f * squared + (2.0f * squares->half_side * squares->half_side + 0.02f);
  int16 nearer = limit < squares->limit;
  squares->way_x = nearer ? way_x : squares->way_x;
  squares->way_y = nearer ? way_y : squares->way_y;
  squares->limit = nearer ? limit : squares->limit;
}

// The squares in which a triangle may be the nearest, and within reach.
INLINE int contested(const Squares* squares, global const Triangle* triangle, float reach) {
  float16 way_x, way_y;
  float16 squared = from_triangle(triangle, squares->x, squares->y, &way_x, &way_y);
  float16 apart = ABSOLUTE(way_x - squares->way_x) + ABSOLUTE(way_y - squares->way_y);
  float16 closest = squared - squares->half_side * (ABSOLUTE(way_x) + ABSOLUTE(way_y));
  return bits_of(squared - 2.0f * squares->half_side * apart < squares->limit
      && closest < 1.003f * reach * rough_root(squared) + 0.02f);
}

// The squares that are all nearer to the surface than a positive distance.
INLINE int nearer_than(const Squares* squares, float distance) {
  float16 farthest = squares->limit + 2.0f * squares->half_side * (ABSOLUTE(squares->way_x) + ABSOLUTE(squares->way_y));
  return distance > 0.0f ? bits_of(farthest <= distance * distance) : 0;
}

INLINE void put_leaf(float* sheet, int left, int front, float16 distances) {
  float4* first = (float4*) (sheet + front * PITCH + left);
  first[0] = distances.s0123;
  first[PITCH / 4] = distances.s4567;
  first[2 * PITCH / 4] = distances.s89ab;
  first[3 * PITCH / 4] = distances.scdef;
}

// The block's triangles are numbered in the first `count` of `listed`, and the upper half of the
// `blocks` beside each number takes that triangle's leaves.
INLINE void measure_block(global Triangle* triangles, int count, const Instruction* in,
    const ulong* wanted, int left, int front, float* sheet) {
  Squares leaves = squares_at(left, front, 4);
  for (int i = 0; i < count; i++) {
    offer(&leaves, triangles + triangles[i].listed);
  }
  int live = 0;
  for (int i = 0; i < count; i++) {
    int own = contested(&leaves, triangles + triangles[i].listed, LARGER(in->high, -in->low));
    triangles[i].blocks = (triangles[i].blocks & 0xFFFF) | own << 16;
    live |= own;
  }
  int shallow = nearer_than(&leaves, in->low);
  for (; live != 0; live &= live - 1) {
    int leaf = LOWEST_BIT(live);
    int x = left + 4 * (leaf & 3);
    int y = front + (leaf & 12);
    if (shallow >> leaf & 1) {
      put_leaf(sheet, x, y, (float16) 0.0f);
    } else if (wanted[y / 4] >> x & 15) {
      float16 nearest = FAR;
      for (int i = 0; i < count; i++) {
        if (triangles[i].blocks >> (16 + leaf) & 1) {
          float16 way_x, way_y;
          float16 own = from_triangle(triangles + triangles[i].listed, LANE_X + (float) x, LANE_Y + (float) y, &way_x, &way_y);
          nearest = SMALLER(nearest, own);
        }
      }
      put_leaf(sheet, x, y, sqrt(nearest));
    }
  }
}

INLINE void measure_triangles(global Triangle* triangles, int count, const Instruction* in,
    global const ulong* signs, float* sheet) {
  // For each row of leaves, the columns in which a sample may be within the window.
  ulong wanted[TILE / 4];
  for (int row = 0; row < TILE; row += 4) {
    wanted[row / 4] = in->low < 0.0f ? ~0UL : signs[row] | signs[row + 1] | signs[row + 2] | signs[row + 3];
  }
  Squares blocks = squares_at(0, 0, 16);
  for (int i = 0; i < count; i++) {
    offer(&blocks, triangles + i);
  }
  int live = 0;
  for (int i = 0; i < count; i++) {
    triangles[i].blocks = contested(&blocks, triangles + i, LARGER(in->high, -in->low));
    live |= triangles[i].blocks;
  }
  int shallow = nearer_than(&blocks, in->low);
  for (; live != 0; live &= live - 1) {
    int block = LOWEST_BIT(live);
    int left = 16 * (block & 3);
    int front = 4 * (block & 12);
    const ulong* rows = wanted + front / 4;
    if (shallow >> block & 1) {
      for (int row = front; row < front + 16; row++) {
        *(float16*) (sheet + row * PITCH + left) = 0.0f;
      }
    } else if ((rows[0] | rows[1] | rows[2] | rows[3]) >> left & 0xFFFF) {
      int listed = 0;
      for (int i = 0; i < count; i++) {
        triangles[listed].listed = i;
        listed += triangles[i].blocks >> block & 1;
      }
      measure_block(triangles, listed, in, wanted, left, front, sheet);
    }
  }
}

INLINE void find_depths(global int* work, const Instruction* in, float16* sheet) {
  global float* numbers = SECTION(float, NUMBERS) + in->from;
  if (in->op == MEASURED) {
    EACH_RUN(sheet[at] = windowed(in, vload16(row * RUNS + run, numbers)))
    return;
  }
  if (in->op == PRIMITIVE) {
    Primitive primitive = *(global Primitive*) numbers;
    EACH_RUN(sheet[at] = windowed(in, depth_in_primitive(&primitive, LANES + 16.0f * run, (float16) row)))
    return;
  }
  for (int at = 0; at < SHEET; at++) {
    sheet[at] = FAR;
  }
  global const ulong* signs = SECTION(ulong, SIGNS) + in->signs;
  int count = in->to - in->from;
  if (in->op == OUTLINE) {
    for (int piece = 0; piece < count / 4; piece++) {
      approach_piece(vload4(piece, numbers), in->high, (float*) sheet);
    }
  } else {
    measure_triangles((global Triangle*) numbers, count / (sizeof(Triangle) / sizeof(float)), in, signs, (float*) sheet);
  }
  EACH_RUN(sheet[at] = windowed(in, ((int) (signs[row] >> 16 * run) & LANE_BITS) != 0 ? sheet[at] : -sheet[at]))
}
