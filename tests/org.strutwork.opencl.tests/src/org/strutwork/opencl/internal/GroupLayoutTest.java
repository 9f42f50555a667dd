package org.strutwork.opencl.internal;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.slicer.EvaluatorContract;

/** Runs the layout meant for GPUs on whatever device there is. */
class GroupLayoutTest extends EvaluatorContract {
  @Override
  protected FieldEvaluator evaluator() {
    FieldEvaluator evaluator = new OpenClEvaluator(0, true);
    assumeFalse(evaluator.devices().isEmpty(), "There is no OpenCL device.");
    return evaluator;
  }
}
