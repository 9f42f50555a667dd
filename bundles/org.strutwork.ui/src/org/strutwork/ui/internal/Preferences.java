package org.strutwork.ui.internal;

import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.strutwork.design.internal.job.ThreadLimit;

/** The user's choices that hold for every design. Any thread may read them. */
public final class Preferences {
  public static final String BACKEND = "backend";
  public static final String DEVICE = "device";
  public static final String THREADS = "threads";
  public static final String QUALITY = "previewQuality";
  public static final String DARK = "darkTheme";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, "org.strutwork.ui");

  static {
    STORE.setDefault(BACKEND, "auto");
    STORE.setDefault(QUALITY, Quality.NORMAL.name());
  }

  /** How far the 3D preview is refined. */
  public enum Quality {
    DRAFT(500_000),
    NORMAL(4_000_000),
    FINE(16_000_000);

    private final int triangleBudget;

    Quality(int triangleBudget) {
      this.triangleBudget = triangleBudget;
    }

    public int triangleBudget() {
      return triangleBudget;
    }
  }

  private Preferences() {}

  public static IPreferenceStore store() {
    return STORE;
  }

  /** "auto", "java" or "opencl". */
  public static String backend() {
    return STORE.getString(BACKEND);
  }

  /** The name of an OpenCL device, or nothing for the best one. */
  public static String device() {
    return STORE.getString(DEVICE);
  }

  /** A stored 0 means one a core. */
  public static ThreadLimit threads() {
    int threads = STORE.getInt(THREADS);
    return threads > 0 ? new ThreadLimit(OptionalInt.of(threads)) : ThreadLimit.DEFAULT;
  }

  public static Quality quality() {
    return Stream.of(Quality.values())
        .filter(quality -> quality.name().equals(STORE.getString(QUALITY)))
        .findFirst()
        .orElse(Quality.NORMAL);
  }

  public static boolean dark() {
    return STORE.getBoolean(DARK);
  }

  /** Runs an action on the UI thread after any preference changes, while a control lives. */
  public static void onChange(Control owner, Runnable action) {
    IPropertyChangeListener listener = event -> UiThread.later(owner, action);
    STORE.addPropertyChangeListener(listener);
    owner.addDisposeListener(event -> STORE.removePropertyChangeListener(listener));
  }
}
