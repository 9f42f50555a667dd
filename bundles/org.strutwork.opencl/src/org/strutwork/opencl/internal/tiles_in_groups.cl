// The layout for GPUs: a work-item has one sample, and 64 neighbouring ones a square of 8 by 8. They
// all pass over a footprint or take it, so they hardly diverge and read each one once.

#define SQUARE 8
#define ROWS_EACH 1

INLINE float sum_struts(global int* work, const Instruction* in, Tile tile, int column, int row) {
  int left = column & -SQUARE;
  int front = row & -SQUARE;
  float bulge = in->scale;
  float sum = 0.0f;
  float united = 0.0f;
  for (int bin = in->from; bin < in->to; bin++) {
    int4 box = rectangle_in(work, bin, tile);
    if (box.x < left + SQUARE && box.z >= left && box.y < front + SQUARE && box.w >= front) {
      Footprint f = SECTION(Footprint, TERMS)[SECTION(int, BINS)[bin]];
      float i = column - box.x;
      float j = row - box.y;
      float h = f.h + i * f.h_column + j * f.h_row;
      float a = f.a + i * f.a_column + j * f.a_row;
      float b = f.b + j * f.b_row;
      float q = fmax(1.0f - b * b - a * a, 0.0f);
      sum += bulge > 0.0f ? convolved(&f, h, q) : 0.0f;
      united = bulge < 1.0f ? fmax(united, rounded(&f, h, q)) : 0.0f;
    }
  }
  return bulge * sum + (1.0f - bulge) * united;
}

#define VALUE(at) values[at]

INLINE float grid_at(global const float* values, GridFrame g, float x, float y) {
  float along, back, up;
  int pitch = g.cubes_x + 1.0f;
  int plane = pitch * (int) (g.cubes_y + 1.0f);
  int first = AS_INDEX(cube_of(ALONG(g.x, x, y), g.cubes_x, g.periodic, &along))
      + pitch * AS_INDEX(cube_of(ALONG(g.y, x, y), g.cubes_y, g.periodic, &back))
      + plane * AS_INDEX(cube_of(ALONG(g.z, x, y), g.cubes_z, g.periodic, &up));
  return BETWEEN(ON_LINE(VALUE, first, plane, along, up), ON_LINE(VALUE, first + pitch, plane, along, up), back);
}

INLINE float depth_at(global int* work, const Instruction* in, int column, int row) {
  global float* numbers = SECTION(float, NUMBERS);
  if (in->op == MEASURED) {
    return numbers[in->from + row * TILE + column];
  }
  if (in->op == GRID) {
    return grid_at(SECTION(float, GRIDS) + in->signs, *(global GridFrame*) (numbers + in->from), column, row);
  }
  if (in->op == PRIMITIVE) {
    Primitive primitive = *(global Primitive*) (numbers + in->from);
    return depth_in_primitive(&primitive, column, row);
  }
  float nearest = FAR;
  if (in->op == OUTLINE) {
    for (int at = in->from; at < in->to; at += 4) {
      nearest = fmin(nearest, from_piece(vload4(0, numbers + at), column, row));
    }
  } else {
    for (int at = in->from; at < in->to; at += sizeof(Triangle) / sizeof(float)) {
      float way_x, way_y;
      nearest = fmin(nearest, from_triangle((global Triangle*) (numbers + at), column, row, &way_x, &way_y));
    }
  }
  return SECTION(ulong, SIGNS)[in->signs + row] >> column & 1 ? sqrt(nearest) : -sqrt(nearest);
}

kernel void fill_tiles(global int* work, global float* values) {
  int slot = get_global_id(0) / TILE_SAMPLES;
  int square = get_global_id(0) % TILE_SAMPLES / (SQUARE * SQUARE);
  int column = square % (TILE / SQUARE) * SQUARE + get_global_id(0) % SQUARE;
  int row = square / (TILE / SQUARE) * SQUARE + get_global_id(0) / SQUARE % SQUARE;
  Tile tile = SECTION(Tile, TILES)[slot];

  float stack[DEEPEST];
  int top = -1;
  int decided = 0; // A bit for each operand that settles what comes of those above it.
  for (int at = tile.code_from; at < tile.code_to; at += sizeof(Instruction) / sizeof(int)) {
    Instruction in = *(global Instruction*) (SECTION(int, CODE) + at);
    float value;
    if (in.op <= MEASURED) {
      top++;
      value = in.op == CONSTANT ? in.offset
          : in.op != STRUTS ? windowed(&in, depth_at(work, &in, column, row))
          : decided != 0 ? 0.0f : sum_struts(work, &in, tile, column, row);
    } else if (in.op <= RAMP) {
      value = in.op == RAMP ? ramped(&in, stack[top]) : in.op == SIZE ? fabs(stack[top]) : in.scale * stack[top] + in.offset;
    } else {
      float second = stack[top--];
      value = in.op == MIN ? fmin(stack[top], second) : in.op == MAX ? fmax(stack[top], second) : stack[top] + second;
    }
    stack[top] = value;
    decided = (decided & ((1 << top) - 1)) | (in.decides * value > SATURATED) << top;
  }
  values[(size_t) slot * TILE_SAMPLES + row * TILE + column] = stack[0];
}

// A work-item has one row of a tile.
kernel void mark_inside(global const float4* values, global ulong* inside, float threshold) {
  ulong row = 0;
  for (int run = 0; run < TILE / 4; run++) {
    int4 set = (values[get_global_id(0) * (TILE / 4) + run] >= threshold) & (int4) (1, 2, 4, 8);
    row |= (ulong) (set.x | set.y | set.z | set.w) << 4 * run;
  }
  inside[get_global_id(0)] = row;
}
