package org.strutwork.ui.editor.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.backend.BackendRule;
import org.strutwork.core.internal.field.DeviceTrial;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.Preferences;
import org.strutwork.ui.internal.forms.ElementLabels;
import org.strutwork.ui.internal.forms.Widgets;

/** Where the field is evaluated, on how many threads, and how far the preview is refined. */
public final class ComputingPage extends PreferencePage implements IWorkbenchPreferencePage {
  private static final List<String> BACKENDS = List.of("auto", "java", "opencl");
  private static final String BEST_DEVICE = "The best one";

  private final BackgroundTask search = BackgroundTask.hidden("Looking for OpenCL devices");
  private @Nullable Inputs inputs;

  @Override
  @NonNullByDefault({})
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.store());
  }

  @Override
  @NonNullByDefault({})
  protected Control createContents(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 8).applyTo(page);
    inputs = new Inputs(page);
    page.addListener(SWT.Dispose, event -> search.cancel());
    return page;
  }

  @Override
  protected void performDefaults() {
    Objects.requireNonNull(inputs).show("auto", "", 0, Preferences.Quality.NORMAL);
    super.performDefaults();
  }

  @Override
  public boolean performOk() {
    Inputs shown = inputs;
    if (shown != null) {
      shown.store();
    }
    return true;
  }

  /** The OpenCL devices that work, and a sentence for each driver or device that does not. */
  private record Search(List<String> names, List<String> faults) {
    static Search run() {
      Search search = new Search(new ArrayList<>(), new ArrayList<>());
      for (FieldEvaluator evaluator : OsgiServices.all(FieldEvaluator.class)) {
        if (evaluator.backend().equals("opencl")) {
          for (FieldEvaluator.Device device : evaluator.devices()) {
            DeviceTrial.fault(evaluator, device)
                .ifPresentOrElse(search.faults::add, () -> search.names.add(device.name()));
          }
          BackendRule.unusable(evaluator).forEach(each -> search.faults.add(each.reason()));
        }
      }
      return search;
    }
  }

  private final class Inputs {
    private final Combo backend;
    private final Combo device;
    private final Label found;
    private final Combo threads;
    private final Combo quality;
    private boolean deviceMissing;

    Inputs(Composite page) {
      Widgets.heading(page, "Slicing");
      backend = combo(page, "Backend", "Automatic", "Java", "OpenCL");
      device = combo(page, "OpenCL device", BEST_DEVICE);
      Widgets.label(page, "");
      found = Widgets.note(page, "Looking for OpenCL devices…");
      threads = combo(page, "Threads", "One a core");
      int chosenThreads = Preferences.threads().asked().orElse(0);
      int cores = Runtime.getRuntime().availableProcessors();
      for (int count = 1; count <= cores; count++) {
        threads.add(Integer.toString(count));
      }
      Widgets.heading(page, "3D preview");
      quality = combo(page, "Quality");
      for (Preferences.Quality each : Preferences.Quality.values()) {
        quality.add(
            ElementLabels.capitalised(each.name().toLowerCase(Locale.ROOT))
                + ": up to "
                + Numbers.count(each.triangleBudget(), "triangle"));
      }
      show(
          Preferences.backend(),
          Preferences.device(),
          Math.min(chosenThreads, cores),
          Preferences.quality());
      backend.addListener(SWT.Selection, event -> check());
      search.start(
          progress -> Search.run(), this::list, sentence -> Widgets.setText(found, sentence));
    }

    void show(String backendName, String deviceName, int threadCount, Preferences.Quality level) {
      backend.select(Math.max(0, BACKENDS.indexOf(backendName)));
      if (!deviceName.isEmpty() && device.indexOf(deviceName) < 0) {
        device.add(deviceName);
      }
      device.select(Math.max(0, device.indexOf(deviceName)));
      threads.select(threadCount);
      quality.select(level.ordinal());
      check();
    }

    void store() {
      Preferences.store().setValue(Preferences.THREADS, threads.getSelectionIndex());
      Preferences.store().setValue(Preferences.BACKEND, chosenBackend());
      Preferences.store()
          .setValue(Preferences.DEVICE, device.getSelectionIndex() > 0 ? device.getText() : "");
      Preferences.store()
          .setValue(
              Preferences.QUALITY,
              Preferences.Quality.values()[quality.getSelectionIndex()].name());
    }

    private void list(Search result) {
      result.names.stream().filter(name -> device.indexOf(name) < 0).forEach(device::add);
      deviceMissing = result.names.isEmpty();
      String state =
          deviceMissing
              ? "No usable OpenCL device was found, so Java does the work."
              : "Automatic takes OpenCL for large jobs, and Java otherwise.";
      List<String> sentences = new ArrayList<>(List.of(state));
      sentences.addAll(result.faults);
      if (deviceMissing && result.faults.isEmpty()) {
        sentences.add("For large jobs, install your graphics card's OpenCL driver.");
      }
      Widgets.setText(found, String.join(" ", sentences));
      check();
    }

    private void check() {
      boolean impossible = deviceMissing && chosenBackend().equals("opencl");
      device.setEnabled(!deviceMissing && !chosenBackend().equals("java"));
      setErrorMessage(impossible ? "There is no OpenCL device." : null);
      setValid(!impossible);
    }

    private String chosenBackend() {
      return BACKENDS.get(backend.getSelectionIndex());
    }

    private static Combo combo(Composite page, String label, String... choices) {
      Widgets.label(page, label);
      Combo combo = Widgets.combo(page);
      combo.setItems(choices);
      Widgets.stretch(combo);
      return combo;
    }
  }
}
