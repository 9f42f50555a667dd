package org.strutwork.slicer;

import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.sampling.JavaEvaluator;

class JavaEvaluatorTest extends EvaluatorContract {
  @Override
  protected FieldEvaluator evaluator() {
    return new JavaEvaluator();
  }
}
