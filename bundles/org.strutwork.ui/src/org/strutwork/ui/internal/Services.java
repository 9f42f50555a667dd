package org.strutwork.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.field.Solid;
import org.strutwork.design.DesignCompiler;
import org.strutwork.formats.Formats;
import org.strutwork.slicer.Slicer;

/** Finds the services that the command line also uses. Any thread may call it. */
public final class Services {
  private static final DesignCompiler COMPILER = new DesignCompiler(formats());

  private Services() {}

  /** Every installed service of a type, in an order that does not depend on start-up. */
  public static <T> List<T> all(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(Services.class).getBundleContext();
    List<T> found = new ArrayList<>();
    try {
      for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
        found.add(context.getService(reference));
      }
    } catch (InvalidSyntaxException impossibleWithoutFilter) {
      throw new IllegalStateException(impossibleWithoutFilter);
    }
    found.sort(
        Comparator.comparing(service -> Objects.requireNonNull(service).getClass().getName()));
    return found;
  }

  public static Formats formats() {
    return new Formats(Services::all);
  }

  /** There is one compiler, so that a part is read once for the builder, wizards and editors. */
  public static DesignCompiler compiler() {
    return COMPILER;
  }

  public static Slicer slicer() {
    return all(Slicer.class).stream()
        .findFirst()
        .orElseThrow(
            () -> new StrutworkException("The slicer is missing. Install Strutwork again."));
  }

  /**
   * The evaluator that the preferences ask for, when a solid is sampled every {@code step}
   * millimetres. Looking for a device can be slow, so this is not for the UI thread.
   */
  public static FieldEvaluator evaluator(Solid solid, double step) {
    FieldEvaluator chosen =
        Evaluators.choose(all(FieldEvaluator.class), Preferences.backend(), solid, step);
    return chosen.devices().stream()
        .filter(device -> device.name().equals(Preferences.device()))
        .findFirst()
        .map(chosen::on)
        .orElse(chosen);
  }
}
