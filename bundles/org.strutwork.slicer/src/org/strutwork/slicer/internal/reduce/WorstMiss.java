package org.strutwork.slicer.internal.reduce;

import java.util.Comparator;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.slicer.MeshFit;

/** The point of the true surface that is known to be furthest from a mesh. Threads may share it. */
public final class WorstMiss {
  private static final Comparator<MeshFit> ORDER =
      Comparator.comparingDouble(MeshFit::deviation).thenComparing(fit -> fit.place().toString());

  private MeshFit worst = new MeshFit(0, Vec3.ZERO);

  synchronized void note(double deviation, Vec3 place) {
    MeshFit fit = new MeshFit(deviation, place);
    worst = ORDER.compare(fit, worst) > 0 ? fit : worst;
  }

  public synchronized MeshFit fit() {
    return worst;
  }
}
