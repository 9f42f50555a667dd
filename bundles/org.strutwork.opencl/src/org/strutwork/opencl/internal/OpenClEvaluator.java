package org.strutwork.opencl.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.field.DeviceEvaluator;
import org.strutwork.core.internal.field.DeviceFailure;
import org.strutwork.core.internal.sampling.Sampler;
import org.strutwork.core.internal.sampling.SamplingEvaluator;

/** Evaluates the field, and finds where its surface crosses the grid, on an OpenCL device. */
@Component(service = FieldEvaluator.class)
public final class OpenClEvaluator extends SamplingEvaluator implements DeviceEvaluator {
  /** Why each device and layout did not start, or nothing. A failed build is too slow to repeat. */
  private static final Map<String, Optional<RuntimeException>> STARTS = new ConcurrentHashMap<>();

  private static final int GPU_TILES = 4096;
  private static final int CPU_TILES = 512;

  private final int deviceNumber;
  private final boolean alwaysGroups;

  public OpenClEvaluator() {
    this(0, false);
  }

  /** {@code alwaysGroups} takes the layout meant for GPUs on a CPU too, where it can be tested. */
  public OpenClEvaluator(int deviceNumber, boolean alwaysGroups) {
    this.deviceNumber = deviceNumber;
    this.alwaysGroups = alwaysGroups;
  }

  @Override
  public String backend() {
    return "opencl";
  }

  @Override
  public List<Device> devices() {
    return InstalledDevices.described();
  }

  @Override
  public FieldEvaluator on(Device device) {
    int number = devices().indexOf(device);
    if (number < 0) {
      throw new StrutworkException("There is no OpenCL device called " + device.name() + ".");
    }
    return new OpenClEvaluator(number, alwaysGroups);
  }

  @Override
  public List<Unusable> unusable() {
    return InstalledDevices.unusable();
  }

  @Override
  public void start() {
    DeviceSearch.Found device = InstalledDevices.found(deviceNumber);
    Optional<RuntimeException> failure =
        STARTS.computeIfAbsent(deviceNumber + " " + alwaysGroups, first -> tryStart());
    if (failure.isPresent()) {
      Optional<String> cache =
          PoclCache.isUsedBy(device.driver()) ? PoclCache.fault() : Optional.empty();
      throw DeviceFailure.of(
          cache.orElse(
              "The OpenCL device "
                  + devices().get(deviceNumber).name()
                  + " cannot build the kernels: "
                  + DriverWords.of(failure.get())),
          "The java backend needs no driver.",
          failure.get());
    }
  }

  @Override
  public String kind() {
    return InstalledDevices.found(deviceNumber).kind().words;
  }

  @Override
  public boolean beatsJava() {
    return InstalledDevices.found(deviceNumber).kind() != DeviceKind.ACCELERATOR;
  }

  @Override
  public String model() {
    DeviceSearch.Found device = InstalledDevices.found(deviceNumber);
    return device.name() + " (" + device.driver() + ")";
  }

  @Override
  public Sampler newSampler() {
    return DeviceSampler.create(InstalledDevices.get(deviceNumber), inGroups());
  }

  /** A GPU needs many to be kept busy, and a CPU few enough for its caches. */
  @Override
  public int tilesAtOnce() {
    return inGroups() ? GPU_TILES : CPU_TILES;
  }

  /** Other programs, and the workbench's own views, use the device too. */
  @Override
  public long room() {
    return InstalledDevices.found(deviceNumber).memory() / 2;
  }

  /** Builds other kernels on this evaluator's device. The caller must release the session. */
  public DeviceSession open(String source) {
    return DeviceSession.open(InstalledDevices.get(deviceNumber), source, inGroups());
  }

  private boolean inGroups() {
    return alwaysGroups || !InstalledDevices.isCpu(InstalledDevices.get(deviceNumber));
  }

  /** The first sampler builds the kernels, which are then kept. Nothing is evaluated. */
  private Optional<RuntimeException> tryStart() {
    try {
      newSampler().release();
      return Optional.empty();
    } catch (RuntimeException failure) {
      return Optional.of(failure);
    } catch (LinkageError missingFunction) {
      return Optional.of(new IllegalStateException(missingFunction));
    }
  }
}
