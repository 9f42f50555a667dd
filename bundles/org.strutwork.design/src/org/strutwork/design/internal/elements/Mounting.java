package org.strutwork.design.internal.elements;

import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.strutwork.core.geometry.Transform;
import org.strutwork.model.Design;

/** Where a build has put a design that it has loaded. It is no part of that design's file. */
public final class Mounting extends AdapterImpl {
  private final Transform placement;

  private Mounting(Transform placement) {
    this.placement = placement;
  }

  public static void set(Design design, Transform placement) {
    design.eAdapters().removeIf(Mounting.class::isInstance);
    design.eAdapters().add(new Mounting(placement));
  }

  static Transform of(Design design) {
    for (Adapter adapter : design.eAdapters()) {
      if (adapter instanceof Mounting mounting) {
        return mounting.placement;
      }
    }
    return Transform.IDENTITY;
  }
}
