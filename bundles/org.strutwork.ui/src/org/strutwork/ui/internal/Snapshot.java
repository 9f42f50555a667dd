package org.strutwork.ui.internal;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.Design;

/** One state of an open design, compiled. It never changes, and any thread may read it. */
public final class Snapshot {
  private final ModelCopy copy;
  private final CompiledDesign compiled;

  Snapshot(ModelCopy copy, CompiledDesign compiled) {
    this.copy = copy;
    this.compiled = compiled;
  }

  /** The solid. Its elements are those of {@link #model}. */
  public CompiledDesign compiled() {
    return compiled;
  }

  /** The private copy of the model that was compiled. Do not change it. */
  public Design model() {
    return copy.design();
  }

  /** The element of the live model that an element of {@link #model} was copied from. */
  public Optional<EObject> live(EObject copied) {
    return copy.live(copied);
  }

  /** The element of {@link #model} for a live one, unless that is newer than this snapshot. */
  public Optional<EObject> copyOf(EObject live) {
    return copy.copyOf(live);
  }
}
