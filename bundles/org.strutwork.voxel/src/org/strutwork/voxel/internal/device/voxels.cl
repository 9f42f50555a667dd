// The steps of Algebra. Each kernel's first parameter is its number of work-items.
#pragma OPENCL EXTENSION cl_khr_fp64 : enable

#define ITEM const int item = get_global_id(0); if (item >= count) return

kernel void clear(int count, global double *x) {
  ITEM;
  x[item] = 0;
}

kernel void combine(int count, double keep, global double *y, double factor,
                    global const double *x) {
  ITEM;
  y[item] = keep * y[item] + factor * x[item];
}

// An item adds up one part: a stretch on a CPU, and every count-th value on a GPU.
kernel void dot_parts(int count, int length, int apart, int stride, int span,
                      global const double *x, global const double *y, global double *parts) {
  ITEM;
  double sum = 0;
  for (int i = item * apart, end = min(length, i + span); i < end; i += stride) {
    sum += x[i] * y[i];
  }
  parts[item] = sum;
}

kernel void hold(int count, global const int *held, global double *x) {
  ITEM;
  x[held[item]] = 0;
}

kernel void smooth(int count, global const float *compliances, global const double *loads,
                   global double *forces, double keep, double factor, global double *steps,
                   global double *x) {
  ITEM;
  double change = keep * steps[item] + factor * compliances[item] * (loads[item] - forces[item]);
  steps[item] = change;
  x[item] += change;
  forces[item] = 0;
}

// From corners to modes with a sign of 1, and back with -1.
void butterflies(double3 *v, double sign) {
#pragma unroll
  for (int bit = 1; bit < 8; bit *= 2) {
#pragma unroll
    for (int low = 0; low < 8; low++) {
      if ((low & bit) == 0) {
        double3 first = v[low];
        v[low] = first + sign * v[low | bit];
        v[low | bit] = v[low | bit] - sign * first;
      }
    }
  }
}

// Sorts modes into the groups of Brick, or back.
void regroup(const double3 *from, double3 *to) {
#pragma unroll
  for (int i = 0; i < 8; i++) {
    to[i] = (double3)(from[i ^ 1].x, from[i ^ 2].y, from[i ^ 4].z);
  }
}

// The matrix is symmetric, so its rows serve as columns.
double3 block_times(global const double *k, int stride, double3 v) {
  return vload3(0, k) * v.x + vload3(0, k + stride) * v.y + vload3(0, k + 2 * stride) * v.z;
}

// An item is a block of voxels. Those of one call share no node.
kernel void add_forces(int count, int first, global const int *starts, global const int *corners,
                       global const float *fractions, global const int *materials,
                       global const int *brickStarts, global const double *bricks,
                       global const double *x, global double *forces) {
  ITEM;
  for (int voxel = starts[first + item]; voxel < starts[first + item + 1]; voxel++) {
    double3 v[8], grouped[8], pulls[8];
#pragma unroll
    for (int i = 0; i < 8; i++) {
      v[i] = vload3(corners[8 * voxel + i], x);
    }
    butterflies(v, 1);
    regroup(v, grouped);
    int material = materials[voxel];
    global const double *k = bricks + brickStarts[material];
    if (brickStarts[material + 1] - brickStarts[material] == 72) {
#pragma unroll
      for (int i = 0; i < 8; i++) {
        pulls[i] = block_times(k + 9 * i, 3, grouped[i]);
      }
    } else {
#pragma unroll
      for (int i = 0; i < 8; i++) {
        pulls[i] = 0;
#pragma unroll
        for (int j = 0; j < 8; j++) {
          pulls[i] += block_times(k + 72 * j + 3 * i, 24, grouped[j]);
        }
      }
    }
    regroup(pulls, v);
    butterflies(v, -1);
    double fraction = fractions[voxel];
#pragma unroll
    for (int i = 0; i < 8; i++) {
      int node = corners[8 * voxel + i];
      vstore3(vload3(node, forces) + fraction * v[i], node, forces);
    }
  }
}

double3 row_residual(int row, global const int *starts, global const int *columns,
                     global const float *values, global const double *loads,
                     global const double *x) {
  double3 first = 0, second = 0, third = 0;
  for (int block = starts[row]; block < starts[row + 1]; block++) {
    double3 v = vload3(columns[block], x);
    first += convert_double3(vload3(3 * block, values)) * v;
    second += convert_double3(vload3(3 * block + 1, values)) * v;
    third += convert_double3(vload3(3 * block + 2, values)) * v;
  }
  return vload3(row, loads) - (double3)(first.x + first.y + first.z, second.x + second.y + second.z,
                                        third.x + third.y + third.z);
}

kernel void residual(int count, global const int *starts, global const int *columns,
                     global const float *values, global const double *loads,
                     global const double *x, global double *residuals) {
  ITEM;
  vstore3(row_residual(item, starts, columns, values, loads, x), item, residuals);
}

// The rows of one colour.
kernel void relax(int count, int first, int forwards, global const int *starts,
                  global const int *columns, global const float *values,
                  global const double *loads, global double *x) {
  ITEM;
  int row = first + item;
  double3 left = row_residual(row, starts, columns, values, loads, x);
  global const float *own = values + 9 * starts[row];
  for (int turn = 0; turn < 3; turn++) {
    int axis = forwards ? turn : 2 - turn;
    double diagonal = own[4 * axis];
    if (diagonal > 0) {
      double change = (axis == 0 ? left.x : axis == 1 ? left.y : left.z) / diagonal;
      x[3 * row + axis] += change;
      left -= change * (double3)(own[axis], own[3 + axis], own[6 + axis]);
    }
  }
}

constant double WEIGHTS[] = {1, 0.5, 0.25, 0.125};

kernel void transfer(int count, global const int *starts, global const int *entries,
                     global const double *source, global double *target) {
  ITEM;
  double3 sum = 0;
  for (int at = starts[item]; at < starts[item + 1]; at++) {
    sum += WEIGHTS[entries[at] & 3] * vload3(entries[at] >> 2, source);
  }
  vstore3(vload3(item, target) + sum, item, target);
}
