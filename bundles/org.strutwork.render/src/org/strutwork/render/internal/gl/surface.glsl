// Triangles: opaque, or GLASS that grows denser towards its outline.
uniform vec4 colour;
uniform float lift; // towards the viewer

PASSED vec3 normal;
#ifdef COLOURED
PASSED vec3 tint;
#else
#define tint colour.rgb
#endif

#ifdef VERTEX
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 direction;
layout(location = 2) in float share;

void main() {
  vec3 view = toView(position);
  normal = turned(direction);
#ifdef COLOURED
  tint = legendColour(share);
#endif
  gl_ClipDistance[0] = dot(section, vec4(view, 1.0));
  gl_Position = vec4((view + vec3(0.0, 0.0, lift)) * scale, 1.0);
}
#else
void main() {
  vec3 unit = normal * inversesqrt(dot(normal, normal) + 1e-12);
#ifdef TWO_SIDED
  unit = gl_FrontFacing ? unit : -unit;
#endif
#ifdef GLASS
  float grazing = 1.0 - abs(unit.z);
  result = vec4(tint, 1.0) * (colour.a + 0.25 * grazing * grazing * grazing);
#else
  result = vec4(lit(tint, unit), 1.0);
#endif
}
#endif
