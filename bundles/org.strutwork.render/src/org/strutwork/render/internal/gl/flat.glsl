// Lines and polygons in one colour.
uniform vec4 colour;
uniform float lift; // towards the viewer

#ifdef VERTEX
layout(location = 0) in vec3 position;

void main() {
  vec3 view = toView(position);
  gl_ClipDistance[0] = dot(section, vec4(view, 1.0));
  gl_Position = vec4((view + vec3(0.0, 0.0, lift)) * scale, 1.0);
}
#else
void main() {
  result = vec4(colour.rgb, 1.0) * colour.a;
}
#endif
