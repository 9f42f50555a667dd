package org.strutwork.opencl.internal;

import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.slicer.EvaluatorContract;
import org.strutwork.testing.Prerequisites;

class VectorLayoutTest extends EvaluatorContract {
  @Override
  protected FieldEvaluator evaluator() {
    FieldEvaluator evaluator = new OpenClEvaluator();
    Prerequisites.require(!evaluator.devices().isEmpty(), "There is no OpenCL device.");
    return evaluator;
  }
}
