package org.strutwork.design.internal.export;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EAttribute;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.plate.Labels;
import org.strutwork.formats.internal.scan.JobPart;
import org.strutwork.model.Design;
import org.strutwork.model.Laser;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.Scanning;
import org.strutwork.scan.internal.process.ScanProcess;

/** A design's laser process, as the options of a slice job. */
public final class ProcessOptions {
  private ProcessOptions() {}

  /** Only what differs from the defaults, so that a build can be laid over its designs. */
  public static Map<String, String> of(Design design) {
    Map<String, String> options = new TreeMap<>();
    Scanning scanning = design.getScanning();
    for (EAttribute attribute : scanning.eClass().getEAttributes()) {
      if (scanning.eIsSet(attribute)) {
        Object value = scanning.eGet(attribute);
        options.put(
            keyOf(attribute),
            value instanceof Double number ? Numbers.exact(number) : String.valueOf(value));
      }
    }
    for (Laser laser : scanning.getLasers()) {
      String kind = laser.getVectors().getLiteral();
      Optional.ofNullable(laser.getPower())
          .ifPresent(watts -> options.put(kind + "-power", Numbers.exact(watts)));
      Optional.ofNullable(laser.getSpeed())
          .ifPresent(speed -> options.put(kind + "-speed", Numbers.exact(speed)));
    }
    return options;
  }

  /**
   * Completes a job's options with what its writer needs to know of the parts. Each design of a
   * build keeps its own process, but for what the options say.
   */
  static Map<String, String> withParts(Map<String, String> options, Labels labels, boolean scans) {
    Map<String, String> complete = new TreeMap<>(options);
    for (int number = 0; number < labels.all().size(); number++) {
      Labels.Label label = labels.all().get(number);
      Map<String, String> own = new TreeMap<>();
      if (scans) {
        own.putAll(of(label.design()));
        own.putAll(options);
      }
      if (labels.all().size() == 1) {
        complete.putAll(own);
      } else {
        new JobPart(label.name(), label.support(), own).store(number, complete);
      }
    }
    return complete;
  }

  private static String keyOf(EAttribute attribute) {
    return attribute == Literals.SCANNING__PRESET
        ? ScanProcess.PRESET
        : attribute.getName().replaceAll("[A-Z]", "-$0").toLowerCase(Locale.ROOT);
  }
}
