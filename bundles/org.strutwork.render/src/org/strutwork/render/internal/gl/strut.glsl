// A strut is a rectangle around its outline. Each pixel finds the ball along the axis that its line
// of sight touches first, and takes that ball's depth and normal. ROUGH leaves the depth at the
// rectangle's own, which lets hidden pixels be skipped before they are worked out.
uniform vec4 colour, cut;
uniform float factor, least; // on the radius

PASSED vec2 place;       // along and across the axis as it appears, from the start
flat PASSED vec4 axis;   // its direction on the screen, and cosine and sine of its tilt out of it
flat PASSED vec2 extent; // its length, and the depth of its start
flat PASSED vec4 radius; // a cubic in the share of the length
#ifdef COLOURED
flat PASSED vec4 value; // another
#endif
#ifdef SECTION
flat PASSED vec4 plane; // the section, over place and the depth from the start
#endif

#ifdef VERTEX
layout(location = 0) in vec3 start;
layout(location = 1) in vec3 end;
layout(location = 2) in vec4 radii;
layout(location = 3) in vec4 shares;

vec4 cubicThrough(vec4 samples) {
  return vec4(samples.x, dot(samples, vec4(-5.5, 9.0, -4.5, 1.0)),
      dot(samples, vec4(9.0, -22.5, 18.0, -4.5)), dot(samples, vec4(-4.5, 13.5, -13.5, 4.5)));
}

void main() {
  vec3 from = toView(start);
  vec3 span = turned(end - start);
  float full = max(length(span), 1e-6);
  float seen = length(span.xy);
  vec2 along = seen > 1e-6 ? span.xy / seen : vec2(1.0, 0.0);
  vec2 across = vec2(-along.y, along.x);
  vec4 sized = max(radii * factor, least);
  radius = cubicThrough(sized);
  float middle = dot(radius, vec4(1.0, 0.5, 0.25, 0.125));
  float widest = 1.02 * max(middle, max(max(sized.x, sized.y), max(sized.z, sized.w)));
  bool atEnd = (gl_VertexID & 1) != 0;
  place = vec2(atEnd ? seen + widest : -widest, (gl_VertexID & 2) != 0 ? widest : -widest);
  axis = vec4(along, max(seen / full, 1e-4), span.z / full);
  extent = vec2(full, from.z);
#ifdef COLOURED
  value = cubicThrough(shares);
#endif
  // Material stays at its axis' depth, as a rectangle in front of it would show through a skin.
  float depth = from.z + (atEnd ? span.z : 0.0) + (factor == 1.0 ? 0.0 : widest);
  gl_Position = vec4(vec3(from.xy + place.x * along + place.y * across, depth) * scale, 1.0);
#ifdef SECTION
  plane = vec4(dot(section.xy, along), dot(section.xy, across), section.z, dot(section, vec4(from, 1.0)));
  if (max(plane.w, plane.w + dot(section.xyz, span)) < -widest) {
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
  }
#endif
}
#else
float at(vec4 cubic, float share) {
  return cubic.x + share * (cubic.y + share * (cubic.z + share * cubic.w));
}

void main() {
  float perPlace = 1.0 / (axis.z * extent.x);
  float r = at(radius, clamp(place.x * perPlace, 0.0, 1.0));
  float rise = sqrt(max(r * r - place.y * place.y, 0.0));
  float share = clamp((place.x + axis.w * rise) * perPlace, 0.0, 1.0);
  r = at(radius, share);
  vec3 direction = vec3(axis.z, 0.0, axis.w);
  vec3 offset = vec3(place.x - share * extent.x * axis.z, place.y, 0.0);
  float square = r * r - dot(offset, offset);
  offset.z = sqrt(max(square, 0.0));
  float depth = share * extent.x * axis.w + offset.z;
  vec3 normal = offset / r;
#ifndef ROUGH
  float slope = (radius.y + share * (2.0 * radius.z + 3.0 * share * radius.w)) / extent.x;
  normal = normalize(normal - direction * (share > 0.0 && share < 1.0 ? slope : 0.0));
#endif
  normal.xy = normal.x * axis.xy + normal.y * vec2(-axis.y, axis.x);
#ifdef COLOURED
  result = vec4(lit(legendColour(at(value, share)), normal), 1.0);
#else
  result = vec4(lit(colour.rgb, normal), 1.0);
#endif
#ifdef SECTION
  if (dot(plane, vec4(place, depth, 1.0)) < 0.0) {
    depth = -dot(plane.xyw, vec3(place, 1.0)) / min(plane.z, -1e-6);
    vec3 point = vec3(place, depth);
    share = clamp(dot(point, direction) / extent.x, 0.0, 1.0);
    square = min(square, at(radius, share) - distance(point, direction * share * extent.x));
#ifdef COLOURED
    result = vec4(legendColour(at(value, share)), 1.0);
#else
    result = cut;
#endif
  }
#endif
  if (square < 0.0) {
    discard;
  }
#ifndef ROUGH
  gl_FragDepth = 0.5 + 0.5 * scale.z * (extent.y + depth);
#endif
}
#endif
