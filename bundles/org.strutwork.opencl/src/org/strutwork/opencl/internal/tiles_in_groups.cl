// The layout for GPUs: a work-item has one sample, and its group of 64 a square of 8 by 8. The whole
// group passes over a footprint or takes it, so it never diverges and reads each one once.

#define SQUARE 8

kernel void fill_tiles(global const int* work, global float* values, float bulge) {
  int slot = get_group_id(0) / (TILE_SAMPLES / (SQUARE * SQUARE));
  int left = get_group_id(0) % (TILE / SQUARE) * SQUARE;
  int front = get_group_id(0) / (TILE / SQUARE) % (TILE / SQUARE) * SQUARE;
  int column = left + get_local_id(0) % SQUARE;
  int row = front + get_local_id(0) / SQUARE;
  int sample = row * TILE + column;
  Tile tile = tile_in(work, slot);
  float largest = 0.0f;
  for (int number = tile.first_pass; number != NONE; number = pass_in(work, number).next) {
    Pass pass = pass_in(work, number);
    float sum = 0.0f;
    float united = 0.0f;
    for (int bin = pass.from; bin < pass.to; bin++) {
      int4 box = rectangle_in(work, bin, tile);
      if (box.x < left + SQUARE && box.z >= left && box.y < front + SQUARE && box.w >= front) {
        Footprint f = footprint_in(work, bin);
        float i = column - box.x;
        float j = row - box.y;
        float h = f.h + i * f.h_column + j * f.h_row;
        float a = f.a + i * f.a_column + j * f.a_row;
        float b = f.b + j * f.b_row;
        float q = fmax(1.0f - b * b - a * a, 0.0f);
        sum += bulge > 0.0f ? clipped(&f, h, q) : 0.0f;
        united = bulge < 1.0f ? fmax(united, rounded(&f, h, q)) : 0.0f;
      }
    }
    float value = bulge * sum + (1.0f - bulge) * united;
    value += pass.lift == NONE ? 0.0f : map_in(work, pass.lift)[sample];
    value = pass.cap == NONE ? value : fmin(value, map_in(work, pass.cap)[sample]);
    largest = number == tile.first_pass ? value : fmax(largest, value);
  }
  values[(size_t) slot * TILE_SAMPLES + sample] = largest;
}
