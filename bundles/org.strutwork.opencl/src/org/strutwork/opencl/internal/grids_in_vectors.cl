// The layout for CPUs: the values of a grid.

#define GATHERED(at) gathered(values, at)

INLINE float16 gathered(global const float* v, int16 at) {
  return (float16) (v[at.s0], v[at.s1], v[at.s2], v[at.s3], v[at.s4], v[at.s5], v[at.s6], v[at.s7],
      v[at.s8], v[at.s9], v[at.sa], v[at.sb], v[at.sc], v[at.sd], v[at.se], v[at.sf]);
}

INLINE float16 on_line(global const float* values, int16 first, int plane, float16 along, float16 up) {
  return ON_LINE(GATHERED, first, plane, along, up);
}

// Sixteen columns of a tile. Where the grid stands square to it, each line is read once for several rows.
INLINE void read_columns(global const float* values, const GridFrame* g, const Instruction* in, int run, float16* sheet) {
  int pitch = g->cubes_x + 1.0f;
  int plane = pitch * (int) (g->cubes_y + 1.0f);
  bool square = g->x.row == 0.0f && g->y.column == 0.0f && g->z.column == 0.0f && g->z.row == 0.0f;
  float16 x = LANES + 16.0f * run;
  float16 along, back, up, front, behind;
  int16 across;
  int in_hand = -2;
  for (int row = 0; row < TILE; row++) {
    float y = row;
    if (!square || row == 0) {
      across = AS_INDEX(cube_of(ALONG(g->x, x, y), g->cubes_x, g->periodic, &along))
          + plane * AS_INDEX(cube_of(ALONG(g->z, x, y), g->cubes_z, g->periodic, &up));
    }
    int16 line = AS_INDEX(cube_of(ALONG(g->y, x, y), g->cubes_y, g->periodic, &back));
    if (!square || line.s0 != in_hand) {
      front = square && line.s0 == in_hand + 1 ? behind : on_line(values, across + pitch * line, plane, along, up);
      behind = on_line(values, across + pitch * (line + 1), plane, along, up);
      in_hand = line.s0;
    }
    sheet[row * (PITCH / 16) + run] = in->scale * BETWEEN(front, behind, back) + in->offset;
  }
}

INLINE void read_grid(global int* work, const Instruction* in, float16* sheet) {
  GridFrame frame = *(global GridFrame*) (SECTION(float, NUMBERS) + in->from);
  for (int run = 0; run < RUNS; run++) {
    read_columns(SECTION(float, GRIDS) + in->signs, &frame, in, run, sheet);
  }
}
