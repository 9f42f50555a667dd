package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Services;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.backend.BackendRule;
import org.strutwork.core.internal.field.DeviceEvaluator;
import org.strutwork.core.internal.field.DeviceTrial;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists what can evaluate the field. */
@Command(
    name = "devices",
    description = {
      "List the OpenCL devices, and say which backend 'auto' takes.",
      "Each device is tried, and one that does not work is shown with the reason."
    },
    footer = {"  strutwork devices", "  strutwork slice gear.lattice -o gear.cli --device 2"})
public final class DevicesCommand extends Subcommand {
  @Option(names = "--json", description = "Write JSON.")
  private boolean json;

  /** A device with its label, and the outcome of its trial. */
  private record Tried(
      String backend,
      String label,
      String kind,
      FieldEvaluator.Device device,
      Optional<String> fault) {}

  @Override
  protected int run(Terminal terminal) {
    List<FieldEvaluator> installed = Services.all(FieldEvaluator.class);
    installed.sort(Comparator.comparing(FieldEvaluator::backend));
    BackendRule auto =
        new BackendRule(installed, BackendRule.AUTO, Optional.empty(), shownBelow -> {});
    String forLargeJobs = DeviceTrial.passed(auto.forLargeJobs()).backend();
    if (json) {
      terminal.print(Json.text(asJson(installed, forLargeJobs)));
      return ExitCode.SUCCESS;
    }
    for (FieldEvaluator evaluator : installed) {
      List<DeviceEvaluator.Unusable> unusable = BackendRule.unusable(evaluator);
      if (evaluator.devices().isEmpty() && unusable.isEmpty()) {
        terminal.print(
            evaluator.backend(), "no device: no OpenCL driver for this machine is installed");
      }
      for (Tried tried : tryAll(evaluator)) {
        terminal.print(
            tried.label,
            tried.device.name() + " (" + tried.kind + ", " + tried.device.detail() + ")");
        tried.fault.ifPresent(reason -> terminal.print("", "unusable: " + reason));
      }
      unusable.forEach(each -> terminal.print(evaluator.backend(), "unusable: " + each.reason()));
    }
    terminal.print(
        "auto",
        forLargeJobs.equals("java")
            ? "java"
            : forLargeJobs + " for large jobs, java for small ones");
    return ExitCode.SUCCESS;
  }

  private static List<Tried> tryAll(FieldEvaluator evaluator) {
    List<Tried> all = new ArrayList<>();
    String backend = evaluator.backend();
    for (FieldEvaluator.Device device : evaluator.devices()) {
      all.add(
          evaluator.on(device) instanceof DeviceEvaluator driven
              ? new Tried(
                  backend,
                  backend + " device " + (all.size() + 1),
                  driven.kind(),
                  device,
                  DeviceTrial.fault(evaluator, device))
              : new Tried(backend, backend, "CPU", device, Optional.empty()));
    }
    return all;
  }

  private static JsonObject asJson(List<FieldEvaluator> installed, String forLargeJobs) {
    JsonArray devices = new JsonArray();
    JsonArray unusable = new JsonArray();
    for (FieldEvaluator evaluator : installed) {
      for (Tried tried : tryAll(evaluator)) {
        JsonObject entry = new JsonObject();
        entry.addProperty("backend", tried.backend);
        entry.addProperty("name", tried.device.name());
        entry.addProperty("detail", tried.device.detail());
        entry.addProperty("gpu", tried.device.gpu());
        entry.addProperty("kind", tried.kind);
        tried.fault.ifPresent(reason -> entry.addProperty("fault", reason));
        devices.add(entry);
      }
      BackendRule.unusable(evaluator).forEach(each -> unusable.add(each.reason()));
    }
    JsonObject result = new JsonObject();
    result.add("devices", devices);
    result.add("unusable", unusable);
    result.addProperty("auto", forLargeJobs);
    return result;
  }
}
