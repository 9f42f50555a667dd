package org.strutwork.cli.internal.slice;

import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/** Trades a little time for memory, in the jobs that are sized by their memory. */
final class Heap {
  private static final String SPARE_PERCENT = "15";

  private Heap() {}

  /**
   * Has the heap grow in small steps. By default it takes two thirds more than it holds, which
   * suits short jobs, as they are spared collections.
   */
  static void keepTight() {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .invoke(
              new ObjectName("com.sun.management:type=HotSpotDiagnostic"),
              "setVMOption",
              new Object[] {"MinHeapFreeRatio", SPARE_PERCENT},
              new String[] {String.class.getName(), String.class.getName()});

    } catch (JMException | JMRuntimeException notHotSpot) {
      // Another Java keeps its own way of sizing the heap, and slices just the same.
    }
  }
}
