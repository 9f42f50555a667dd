package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLDevice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.field.DeviceEvaluator.Unusable;
import org.strutwork.opencl.internal.DeviceSearch.Found;

/**
 * The usable OpenCL devices, best first. They are looked for once, when this class is first used.
 */
final class InstalledDevices {
  private static final DeviceSearch SEARCH = DeviceSearch.run();

  /**
   * Compute units and clocks mean something else to each vendor, so within a kind the larger memory
   * stands for the larger device. Equal ones stay in their driver's order.
   */
  private static final List<Found> RANKED =
      SEARCH.found.stream()
          .sorted(Comparator.comparing(Found::kind).thenComparing(device -> -device.memory()))
          .toList();

  private static final List<FieldEvaluator.Device> DESCRIBED = describe();

  private InstalledDevices() {}

  /** No two have the same name. */
  static List<FieldEvaluator.Device> described() {
    return DESCRIBED;
  }

  static List<Unusable> unusable() {
    return List.copyOf(SEARCH.unusable);
  }

  static CLDevice get(int number) {
    return found(number).handle();
  }

  static Found found(int number) {
    if (number >= RANKED.size()) {
      throw new StrutworkException(
          "No OpenCL device was found. Install a driver, or use the java backend.");
    }
    return RANKED.get(number);
  }

  static boolean isCpu(CLDevice device) {
    return DeviceKind.of(device) == DeviceKind.CPU;
  }

  /** The first of a name keeps it plain, which is how a saved preference knows it. */
  private static List<FieldEvaluator.Device> describe() {
    Map<String, Integer> seen = new HashMap<>();
    List<FieldEvaluator.Device> described = new ArrayList<>();
    for (Found device : RANKED) {
      int occurrence = seen.merge(device.name(), 1, Integer::sum);
      described.add(
          new FieldEvaluator.Device(
              occurrence == 1 ? device.name() : device.name() + " #" + occurrence,
              device.driver()
                  + ", "
                  + device.units()
                  + " compute units, "
                  + (device.memory() >> 20)
                  + " MiB",
              device.kind().isGpu()));
    }
    return List.copyOf(described);
  }
}
