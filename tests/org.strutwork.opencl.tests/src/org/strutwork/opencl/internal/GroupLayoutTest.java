package org.strutwork.opencl.internal;

import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.slicer.EvaluatorContract;
import org.strutwork.testing.Prerequisites;

/** Runs the layout meant for GPUs on whatever device there is. */
class GroupLayoutTest extends EvaluatorContract {
  @Override
  protected FieldEvaluator evaluator() {
    FieldEvaluator evaluator = new OpenClEvaluator(0, true);
    Prerequisites.require(!evaluator.devices().isEmpty(), "There is no OpenCL device.");
    return evaluator;
  }
}
