package org.strutwork.opencl.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.sampling.Grid;
import org.strutwork.core.internal.sampling.Plane;
import org.strutwork.core.internal.sampling.SamplingEvaluator;

/** Evaluates the field, and finds a mesh's surface cells, on an OpenCL device. */
@Component(service = FieldEvaluator.class)
public final class OpenClEvaluator extends SamplingEvaluator {
  private final int deviceNumber;
  private final boolean alwaysGroups;

  public OpenClEvaluator() {
    this(0, false);
  }

  /** {@code alwaysGroups} takes the layout meant for GPUs on a CPU too, where it can be tested. */
  OpenClEvaluator(int deviceNumber, boolean alwaysGroups) {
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
  public Plane newPlane(Grid grid) {
    return DevicePlane.create(InstalledDevices.get(deviceNumber), alwaysGroups, grid);
  }
}
