package org.strutwork.opencl.internal;

import java.io.File;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * PoCL cannot work without writing to a cache folder of its own, and does not say so: it offers no
 * device, or fails to build. That looks like a missing or broken driver, so it is checked here.
 */
final class PoclCache {
  private PoclCache() {}

  static boolean isUsedBy(String driver) {
    return driver.startsWith("Portable Computing Language");
  }

  /** A sentence with the remedy, if PoCL is installed and cannot write its cache. */
  static Optional<String> fault() {
    return folder()
        .filter(folder -> !isWritable(folder) && isRegistered())
        .map(
            folder ->
                "The OpenCL driver PoCL cannot write to its cache "
                    + folder
                    + ". Set POCL_CACHE_DIR to a folder that you can write to.");
  }

  private static Optional<File> folder() {
    return variable("POCL_CACHE_DIR")
        .or(() -> variable("XDG_CACHE_HOME").map(caches -> new File(caches, "pocl/kcache")))
        .or(() -> variable("HOME").map(home -> new File(home, ".cache/pocl/kcache")));
  }

  /** A folder that is missing can be made if the nearest one above it can be written to. */
  private static boolean isWritable(File folder) {
    for (File place = folder.getAbsoluteFile(); place != null; place = place.getParentFile()) {
      if (place.exists()) {
        return place.isDirectory() && place.canWrite();
      }
    }
    return false;
  }

  /** The loader finds its drivers in a folder, unless a variable names another or a single one. */
  private static boolean isRegistered() {
    File vendors = variable("OCL_ICD_VENDORS").orElse(new File("/etc/OpenCL/vendors"));
    String[] files = vendors.list();
    return (files == null ? Stream.of(vendors.getName()) : Stream.of(files))
        .anyMatch(name -> name.toLowerCase(Locale.ROOT).contains("pocl"));
  }

  private static Optional<File> variable(String name) {
    String value = System.getenv().getOrDefault(name, "");
    return value.isEmpty() ? Optional.empty() : Optional.of(new File(value));
  }
}
