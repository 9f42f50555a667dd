// Averages the samples of each pixel over the background. With PAIRS, it darkens samples that lie
// in a hollow: those from which the surface rises on two opposite sides. A slope cancels out.
uniform sampler2D colours, depths;
uniform vec4 sky, ground;
uniform float reach;     // of the search for hollows, in samples
uniform float steepness; // the slope of a unit of depth over that reach

PASSED float height;

#ifdef VERTEX
void main() {
  vec2 corner = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
  height = corner.y;
  gl_Position = vec4(2.0 * corner - 1.0, 0.0, 1.0);
}
#else
#if SAMPLES == 2
#define Each vec4
#define EACH(f) vec4(f(ivec2(0, 0)), f(ivec2(1, 0)), f(ivec2(0, 1)), f(ivec2(1, 1)))
#else
#define Each float
#define EACH(f) f(ivec2(0, 0))
#endif

ivec2 first;

float depthAt(ivec2 offset) {
  return texelFetch(depths, clamp(first + offset, ivec2(0), textureSize(depths, 0) - 1), 0).r;
}

Each sineOf(Each slope) {
  return slope * inversesqrt(1.0 + slope * slope);
}

Each light() {
#ifdef PAIRS
  Each depth = EACH(depthAt);
  Each hollow = Each(0.0);
  for (int pair = 0; pair < PAIRS; pair++) {
    float away = (float(pair) + 1.0) / float(PAIRS);
    float angle = 2.39996 * float(pair);
    ivec2 offset = ivec2(round(reach * away * vec2(cos(angle), sin(angle))));
    Each one = sineOf((depth - depthAt(offset)) * steepness / away);
    Each other = sineOf((depth - depthAt(-offset)) * steepness / away);
    hollow += max(one + other, 0.0);
  }
  return 1.0 - 0.42 * hollow / float(PAIRS) * step(depth, Each(0.99999));
#else
  return Each(1.0);
#endif
}

void main() {
  first = SAMPLES * ivec2(gl_FragCoord.xy);
  vec4 shade = vec4(light());
  vec4 sum = vec4(0.0);
  for (int i = 0; i < SAMPLES * SAMPLES; i++) {
    sum += texelFetch(colours, first + ivec2(i & 1, i >> 1), 0) * vec4(vec3(shade[i]), 1.0);
  }
  sum /= float(SAMPLES * SAMPLES);
  result = vec4(sum.rgb + (1.0 - sum.a) * mix(sky.rgb, ground.rgb, height), 1.0);
}
#endif
