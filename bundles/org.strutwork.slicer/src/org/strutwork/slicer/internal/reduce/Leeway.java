package org.strutwork.slicer.internal.reduce;

/**
 * The heights within which a mesh may change, so that it can cross nothing that has been written or
 * is still to come.
 *
 * @param floor no changed triangle reaches below this
 * @param cut no changed triangle reaches from below this to a locked vertex, so that all below it
 *     can be written next
 * @param ceiling the plane of the upper locked vertices
 */
record Leeway(float floor, float cut, float ceiling) {
  boolean admitsVertex(float z) {
    return z > floor && z < ceiling;
  }

  /** An edge between two locked vertices might be made by the piece beyond them, too. */
  boolean admitsEdge(WorkingMesh mesh, int a, int b) {
    return mesh.locked[a]
        ? !mesh.locked[b] && mesh.z(b) >= cut
        : !mesh.locked[b] || mesh.z(a) >= cut;
  }
}
