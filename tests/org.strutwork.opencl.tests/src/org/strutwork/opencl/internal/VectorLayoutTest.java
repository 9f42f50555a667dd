package org.strutwork.opencl.internal;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.slicer.EvaluatorContract;

class VectorLayoutTest extends EvaluatorContract {
  @Override
  protected FieldEvaluator evaluator() {
    FieldEvaluator evaluator = new OpenClEvaluator();
    assumeFalse(evaluator.devices().isEmpty(), "There is no OpenCL device.");
    return evaluator;
  }
}
