package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLContext;
import com.jogamp.opencl.CLDevice;
import com.jogamp.opencl.CLException;
import com.jogamp.opencl.CLProgram;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The kernels, built once for each device and layout, and kept for as long as the process runs. */
final class Kernels {
  private static final Map<String, CLProgram> BUILT = new HashMap<>();

  private Kernels() {}

  static synchronized CLProgram of(CLDevice device, boolean groups) {
    return BUILT.computeIfAbsent(device.ID + " " + groups, key -> build(device, groups));
  }

  /** Another bundle's kernels, with exact arithmetic. */
  static synchronized CLProgram of(CLDevice device, String source) {
    return BUILT.computeIfAbsent(device.ID + " " + source, key -> build(device, source, "-w"));
  }

  private static CLProgram build(CLDevice device, boolean groups) {
    String source =
        resource("field.cl")
            + (groups
                ? resource("tiles_in_groups.cl")
                : resource("vectors.cl")
                    + resource("depths_in_vectors.cl")
                    + resource("grids_in_vectors.cl")
                    + resource("tiles_in_vectors.cl"))
            + resource("crossings.cl")
            + resource("surface.cl");
    String options =
        "-cl-denorms-are-zero -cl-finite-math-only -cl-no-signed-zeros -w"
            + " -D real=floatN -D whole=intN -D as_real=as_floatN -D as_whole=as_intN"
                .replace("N", groups ? "" : "16");
    return build(device, source, options);
  }

  private static CLProgram build(CLDevice device, String source, String options) {
    BinaryCache cache =
        new BinaryCache(
            BinaryCache.usualFolder(),
            device.getName() + device.getVersion() + device.getDriverVersion() + options + source);
    CLContext context = CLContext.create(device);
    CLDevice own = context.getDevices()[0];
    Optional<byte[]> binary = cache.read();
    if (binary.isPresent()) {
      try {
        return context.createProgram(Map.of(own, binary.get())).build(options);
      } catch (CLException refused) {
        // A driver may refuse a binary of its own making; the source always does.
        cache.forget();
      }
    }
    CLProgram program = context.createProgram(source).build(options);
    cache.write(program.getBinaries().getOrDefault(own, new byte[0]));
    return program;
  }

  private static String resource(String name) {
    try (InputStream text = Objects.requireNonNull(Kernels.class.getResourceAsStream(name), name)) {
      return new String(text.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
