package org.strutwork.render.internal.gl;

/** How much time a frame may take. */
public enum Quality {
  /** For a scene that is changing: the draft if the mesh is heavy, and perhaps fewer pixels. */
  QUICK,
  /** For a scene at rest: everything, with smooth edges. A newer request interrupts it. */
  FINE
}
