package org.strutwork.core.internal.sampling;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.field.FieldEvaluator;

/** The evaluator that needs no driver. Each sampler runs on the thread that asks for it. */
@Component(service = FieldEvaluator.class)
public final class JavaEvaluator extends SamplingEvaluator {
  @Override
  public String backend() {
    return "java";
  }

  @Override
  public List<Device> devices() {
    int cores = Runtime.getRuntime().availableProcessors();
    return List.of(
        new Device(
            "Java " + Runtime.version().feature(),
            cores + (cores == 1 ? " core" : " cores"),
            false));
  }

  @Override
  public FieldEvaluator on(Device device) {
    return this;
  }

  @Override
  public Sampler newSampler() {
    return new JavaSampler();
  }

  /** A call costs next to nothing, and few tiles stay in the cache. */
  @Override
  public int tilesAtOnce() {
    return 1;
  }

  @Override
  public long room() {
    return Runtime.getRuntime().maxMemory();
  }
}
