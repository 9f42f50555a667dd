package org.strutwork.core.internal.tree;

/** How parts, skins and regions act on a plane's field. */
public enum Shaping {
  /** Not at all. */
  NONE,

  /** Trims by distances within the plane, which is exact even where a face is nearly level. */
  FOR_CONTOURS,

  /** Trims by distances in space, so that values can also be interpolated between planes. */
  FOR_MESH
}
