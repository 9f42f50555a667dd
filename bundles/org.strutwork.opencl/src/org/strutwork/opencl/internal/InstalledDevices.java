package org.strutwork.opencl.internal;

import com.jogamp.common.os.NativeLibrary;
import com.jogamp.common.os.Platform;
import com.jogamp.opencl.CLDevice;
import com.jogamp.opencl.CLPlatform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;

/**
 * The usable OpenCL devices, best first. They are looked for once, when this class is first used.
 */
final class InstalledDevices {
  private static final List<CLDevice> DEVICES = new ArrayList<>();
  private static final List<FieldEvaluator.Device> DESCRIBED = new ArrayList<>();

  static {
    try {
      if (hasLoader()) {
        find();
      }
    } catch (RuntimeException | LinkageError noDriver) {
      // JOCL fails in many ways without a driver or its natives, and all of them mean the same.
      DESCRIBED.clear();
    }
  }

  private InstalledDevices() {}

  static List<FieldEvaluator.Device> described() {
    return List.copyOf(DESCRIBED);
  }

  static CLDevice get(int number) {
    if (number >= DESCRIBED.size()) {
      throw new StrutworkException(
          "No OpenCL device was found. Install a driver, or use the java backend.");
    }
    return DEVICES.get(number);
  }

  static boolean isCpu(CLDevice device) {
    return device.getType() == CLDevice.Type.CPU;
  }

  /** Without OpenCL's own library, JOCL tries OpenGL's and complains on standard error. */
  private static boolean hasLoader() {
    Platform.initSingleton();
    ClassLoader loader = CLPlatform.class.getClassLoader();
    return Stream.of("libOpenCL.so.1", "OpenCL")
        .anyMatch(name -> NativeLibrary.open(name, true, true, loader, true) != null);
  }

  private static void find() {
    for (CLPlatform platform : CLPlatform.listCLPlatforms()) {
      for (CLDevice device : platform.listCLDevices()) {
        if (device.isAvailable() && device.isCompilerAvailable() && device.isLittleEndian()) {
          DEVICES.add(device);
        }
      }
    }
    DEVICES.sort(
        Comparator.comparing(InstalledDevices::isCpu)
            .thenComparing(
                device -> -(long) device.getMaxComputeUnits() * device.getMaxClockFrequency()));
    for (CLDevice device : DEVICES) {
      String detail =
          device.getPlatform().getName().strip()
              + " "
              + device.getDriverVersion().strip()
              + ", "
              + device.getMaxComputeUnits()
              + " compute units, "
              + (device.getGlobalMemSize() >> 20)
              + " MiB";
      DESCRIBED.add(new FieldEvaluator.Device(device.getName().strip(), detail, !isCpu(device)));
    }
  }
}
