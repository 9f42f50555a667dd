package org.strutwork.opencl.internal;

import com.jogamp.common.nio.Buffers;
import com.jogamp.common.nio.PointerBuffer;
import com.jogamp.common.os.NativeLibrary;
import com.jogamp.common.os.Platform;
import com.jogamp.opencl.CLDevice;
import com.jogamp.opencl.CLException;
import com.jogamp.opencl.CLPlatform;
import com.jogamp.opencl.llb.CL;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.strutwork.core.internal.field.DeviceEvaluator.Unusable;

/** Asks each OpenCL driver for its devices, so that a fault in one hides no other. */
final class DeviceSearch {
  /** What the loader answers when no driver offers a platform. */
  private static final int PLATFORM_NOT_FOUND = -1001;

  /**
   * A device that says it can run the kernels.
   *
   * @param driver the platform's name and the driver's version
   */
  record Found(
      CLDevice handle, String name, String driver, DeviceKind kind, int units, long memory) {}

  final List<Found> found = new ArrayList<>();
  final List<Unusable> unusable = new ArrayList<>();

  private DeviceSearch() {}

  static DeviceSearch run() {
    DeviceSearch search = new DeviceSearch();
    search.attempt("OpenCL cannot be started", search::addPlatforms);
    if (search.found.stream().noneMatch(device -> PoclCache.isUsedBy(device.driver))) {
      PoclCache.fault().ifPresent(reason -> search.unusable.add(new Unusable(reason, true)));
    }
    return search;
  }

  /** JOCL's own list gives up at the first platform that fails to state its version. */
  private void addPlatforms() {
    if (!hasLoader()) {
      return;
    }
    CLPlatform.initialize();
    CL loader = CLPlatform.getLowLevelCLInterface();
    IntBuffer count = Buffers.newDirectIntBuffer(1);
    int status = loader.clGetPlatformIDs(0, null, count);
    if (status == PLATFORM_NOT_FOUND || status == CL.CL_SUCCESS && count.get(0) == 0) {
      return;
    }
    CLException.checkForError(status, "counting platforms");
    PointerBuffer ids = PointerBuffer.allocateDirect(count.get(0));
    CLException.checkForError(loader.clGetPlatformIDs(ids.capacity(), ids, null), "listing them");
    for (int i = 0; i < ids.capacity(); i++) {
      long id = ids.get(i);
      attempt("OpenCL platform " + (i + 1) + " cannot be read", () -> addPlatform(new Single(id)));
    }
  }

  private void addPlatform(CLPlatform platform) {
    String name = platform.getName().strip();
    attempt(
        "The OpenCL driver " + name + " cannot list its devices",
        () -> {
          CLDevice[] devices = platform.listCLDevices();
          if (devices.length == 0 && !(PoclCache.isUsedBy(name) && PoclCache.fault().isPresent())) {
            unusable.add(new Unusable("The OpenCL driver " + name + " has no device.", false));
          }
          for (CLDevice device : devices) {
            attempt(
                "A device of the OpenCL driver " + name + " cannot be read",
                () -> addDevice(device, name));
          }
        });
  }

  private void addDevice(CLDevice device, String platform) {
    String name = device.getName().strip();
    String lack = lackOf(device);
    if (!lack.isEmpty()) {
      unusable.add(new Unusable("The OpenCL device " + name + " " + lack + ".", true));
      return;
    }
    found.add(
        new Found(
            device,
            name,
            platform + " " + device.getDriverVersion().strip(),
            DeviceKind.of(device),
            device.getMaxComputeUnits(),
            device.getGlobalMemSize()));
  }

  private static String lackOf(CLDevice device) {
    if (!device.isAvailable()) {
      return "is not available";
    }
    if (!device.isCompilerAvailable()) {
      return "has no compiler";
    }
    return device.isLittleEndian() ? "" : "is big-endian";
  }

  private void attempt(String failed, Runnable step) {
    try {
      step.run();
    } catch (RuntimeException | LinkageError failure) {
      unusable.add(new Unusable(failed + ": " + DriverWords.of(failure), true));
    }
  }

  /** Without OpenCL's own library, JOCL tries OpenGL's and complains on standard error. */
  private static boolean hasLoader() {
    Platform.initSingleton();
    ClassLoader loader = CLPlatform.class.getClassLoader();
    return Stream.of("libOpenCL.so.1", "OpenCL")
        .anyMatch(name -> NativeLibrary.open(name, true, true, loader, true) != null);
  }

  /** Reaches the constructor that makes one platform. */
  private static final class Single extends CLPlatform {
    Single(long id) {
      super(id, null);
    }
  }
}
