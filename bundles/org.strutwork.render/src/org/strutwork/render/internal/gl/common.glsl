// View space is in millimetres: x to the right, y up and z towards the viewer.
uniform vec3 right, up, eye, origin;
uniform vec3 scale;   // from view space to clip space
uniform vec4 section; // in view space; what remains is on its positive side
uniform vec4 ramp[6];

#ifdef VERTEX
#define PASSED out
#else
#define PASSED in
out vec4 result; // with its opacity multiplied in
#endif

vec3 turned(vec3 direction) {
  return vec3(dot(direction, right), dot(direction, up), dot(direction, eye));
}

vec3 toView(vec3 point) {
  return turned(point - origin);
}

vec3 legendColour(float share) {
  vec3 colour = ramp[0].rgb;
  for (int stop = 1; stop < 6; stop++) {
    colour = mix(colour, ramp[stop].rgb, clamp(5.0 * share - float(stop - 1), 0.0, 1.0));
  }
  return share < -0.5 ? vec3(0.72) : colour;
}

// A lamp above the left shoulder, light from the sky, and a soft gloss.
vec3 lit(vec3 colour, vec3 normal) {
  float lamp = max(dot(normal, vec3(-0.40, 0.62, 0.675)), 0.0);
  float gloss = max(dot(normal, vec3(-0.218, 0.339, 0.915)), 0.0);
  gloss *= gloss;
  gloss *= gloss;
  gloss *= gloss;
  gloss *= gloss;
  return colour * (0.34 + 0.08 * normal.y + 0.2 * normal.z + 0.52 * lamp) + 0.22 * gloss * gloss;
}
