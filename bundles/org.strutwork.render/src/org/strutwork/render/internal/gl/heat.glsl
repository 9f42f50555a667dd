// The field of a layer, which fades out where it vanishes.
uniform vec3 corner, size;
uniform float maximum;
uniform sampler2D field;

PASSED vec2 place;

#ifdef VERTEX
void main() {
  place = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  gl_Position = vec4(toView(corner + size * vec3(place, 0.0)) * scale, 1.0);
}
#else
void main() {
  float share = max(texture(field, place).r / maximum, 0.0);
  result = vec4(legendColour(share), 1.0) * min(60.0 * share, 1.0);
}
#endif
