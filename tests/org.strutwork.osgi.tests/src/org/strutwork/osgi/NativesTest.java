package org.strutwork.osgi;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import com.jogamp.common.os.Platform;
import com.jogamp.opencl.CLBuffer;
import com.jogamp.opencl.CLContext;
import com.jogamp.opencl.CLKernel;
import java.io.File;
import java.nio.IntBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.testing.Prerequisites;

/** JogAmp finds its native libraries from inside a bundle. */
class NativesTest {
  @Test
  void aKernelRuns() {
    String[] drivers = new File("/etc/OpenCL/vendors").list();
    Prerequisites.require(drivers != null && drivers.length > 0, "No OpenCL driver is installed");
    CLContext context = CLContext.create();
    try {
      CLBuffer<IntBuffer> squares = context.createIntBuffer(8);
      CLKernel kernel =
          context
              .createProgram(
                  "kernel void square(global int* out) { int i = get_global_id(0); out[i] = i * i;"
                      + " }")
              .build()
              .createCLKernel("square")
              .putArg(squares);
      context
          .getMaxFlopsDevice()
          .createCommandQueue()
          .put1DRangeKernel(kernel, 0, 8, 0)
          .putReadBuffer(squares, true);
      assertEquals(49, squares.getBuffer().get(7));
    } finally {
      context.release();
    }
  }

  @Test
  void jogampDoesWithoutAwtAndLeavesItToOthers() {
    assertFalse(Platform.AWT_AVAILABLE);
    assertNull(System.getProperty("java.awt.headless"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"linux-amd64", "linux-aarch64", "windows-amd64", "macosx-universal"})
  void everyLibraryHasItsNatives(String platform) {
    Bundle jogamp = FrameworkUtil.getBundle(CLContext.class);
    for (String library : new String[] {"gluegen-rt", "jogl-all", "jocl"}) {
      assertNotNull(jogamp.getEntry("lib/" + library + "-natives-" + platform + ".jar"), library);
    }
  }
}
