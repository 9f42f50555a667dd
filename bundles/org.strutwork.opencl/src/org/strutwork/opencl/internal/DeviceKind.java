package org.strutwork.opencl.internal;

import com.jogamp.opencl.CLDevice;
import com.jogamp.opencl.llb.CL;

/** The kinds of device, best first. An accelerator is most often an FPGA, or an emulator of one. */
enum DeviceKind {
  DISCRETE_GPU("discrete GPU"),
  INTEGRATED_GPU("integrated GPU"),
  CPU("CPU"),
  ACCELERATOR("accelerator");

  final String words;

  DeviceKind(String words) {
    this.words = words;
  }

  static DeviceKind of(CLDevice device) {
    // The type is a set of bits, and JOCL's own getter gives null if several are set.
    long type = device.getCLAccessor().getLong(CL.CL_DEVICE_TYPE);
    if ((type & CL.CL_DEVICE_TYPE_GPU) != 0) {
      return device.isMemoryUnified() ? INTEGRATED_GPU : DISCRETE_GPU;
    }
    return (type & CL.CL_DEVICE_TYPE_CPU) != 0 ? CPU : ACCELERATOR;
  }

  boolean isGpu() {
    return this == DISCRETE_GPU || this == INTEGRATED_GPU;
  }
}
