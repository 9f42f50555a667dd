package org.strutwork.design.internal.job;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.field.DeviceEvaluator;
import org.strutwork.core.internal.field.DeviceFailure;
import org.strutwork.core.internal.sampling.JavaEvaluator;
import org.strutwork.slicer.Slicer;
import org.strutwork.slicer.internal.FallbackSlicer;
import org.strutwork.slicer.internal.FieldSlicer;

/** A device that fails when told to. It works only with {@link #slicer}, where Java stands in. */
final class FakeDevice implements DeviceEvaluator {
  static final String REASON = "The card caught fire.";

  final CountDownLatch started = new CountDownLatch(1);
  final AtomicInteger listings = new AtomicInteger();
  final AtomicInteger results = new AtomicInteger();
  String model = "Card";
  boolean listed = true;
  boolean starts = true;
  boolean fast = true;
  List<Unusable> unusable = List.of();

  /** How many layers or chunks it gives before it fails. */
  int lasts = Integer.MAX_VALUE;

  /** The slicer's service, but for its knowledge of this device. */
  static Slicer slicer() {
    Slicer real = new FieldSlicer();
    Object knowing =
        Proxy.newProxyInstance(
            Slicer.class.getClassLoader(),
            new Class<?>[] {Slicer.class},
            (proxy, method, arguments) -> {
              try {
                return method.invoke(real, standIn(arguments));
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            });
    return new FallbackSlicer((Slicer) knowing);
  }

  @SuppressWarnings("unchecked")
  private static Object[] standIn(Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] instanceof FakeDevice device) {
        device.failIfSpent();
        arguments[i] = new JavaEvaluator();
        for (int j = i; j < arguments.length; j++) {
          if (arguments[j] instanceof Consumer<?> sink) {
            arguments[j] =
                ((Consumer<Object>) sink)
                    .andThen(
                        result -> {
                          device.results.incrementAndGet();
                          device.failIfSpent();
                        });
          }
        }
      }
    }
    return arguments;
  }

  @Override
  public String backend() {
    return "opencl";
  }

  @Override
  public List<Device> devices() {
    listings.incrementAndGet();
    return listed ? List.of(new Device(model, "", true)) : List.of();
  }

  @Override
  public FieldEvaluator on(Device device) {
    return this;
  }

  @Override
  public double[] probe(Solid solid, List<Vec3> points, Progress progress) {
    failIfSpent();
    return new JavaEvaluator().probe(solid, points, progress);
  }

  @Override
  public List<Unusable> unusable() {
    return unusable;
  }

  @Override
  public void start() {
    started.countDown();
    if (!starts) {
      throw failure();
    }
  }

  @Override
  public String kind() {
    return "fake";
  }

  @Override
  public boolean beatsJava() {
    return fast;
  }

  @Override
  public String model() {
    return model;
  }

  private void failIfSpent() {
    if (results.get() >= lasts) {
      throw failure();
    }
  }

  private static StrutworkException failure() {
    return DeviceFailure.of(REASON, "Let it cool.", null);
  }
}
