package org.strutwork.ui.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.formats.Formats;
import org.strutwork.slicer.Slicer;

/** Finds the services that the command line also uses. Any thread may call it. */
public final class OsgiServices {
  private static final DesignCompiler COMPILER = new DesignCompiler(formats());

  private static final Set<String> LOGGED = ConcurrentHashMap.newKeySet();

  private OsgiServices() {}

  /** Every installed service of a type, in an order that does not depend on start-up. */
  public static <T> List<T> all(Class<T> type) {
    BundleContext context = FrameworkUtil.getBundle(OsgiServices.class).getBundleContext();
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
    return new Formats(OsgiServices::all);
  }

  /** There is one compiler, so that a part is read once for the builder, wizards and editors. */
  public static DesignCompiler compiler() {
    return COMPILER;
  }

  /** The slicer, within the preferred number of threads. */
  public static Slicer slicer() {
    Slicer slicer =
        all(Slicer.class).stream()
            .findFirst()
            .orElseThrow(
                () -> new StrutworkException("The slicer is missing. Install Strutwork again."));
    return Preferences.threads().applyTo(slicer);
  }

  /**
   * The backend, device and threads that the preferences ask for. Looking for a device can be slow,
   * so its jobs are not for the UI thread.
   *
   * @param warnings told when a device fails, and Java takes over
   */
  public static Computing computing(Consumer<String> warnings) {
    String device = Preferences.device();
    return Computing.of(
        slicer(),
        all(FieldEvaluator.class),
        Preferences.backend(),
        device.isEmpty() ? Optional.empty() : Optional.of(device),
        warnings);
  }

  /** For work with no report of its own. A device's fault goes to the log, once. */
  public static Computing computing() {
    return computing(
        warning -> {
          if (LOGGED.add(warning)) {
            ILog.of(OsgiServices.class).warn(warning);
          }
        });
  }
}
