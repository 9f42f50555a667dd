package org.strutwork.cli.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Comparator;
import java.util.List;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Json;
import org.strutwork.cli.internal.frame.Services;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Lists what can evaluate the field. */
@Command(
    name = "devices",
    description = "List the OpenCL devices, and say which backend 'auto' takes.",
    footer = {"  strutwork devices", "  strutwork slice gear.lattice -o gear.cli --device 2"})
public final class DevicesCommand extends Subcommand {
  @Option(names = "--json", description = "Write JSON.")
  private boolean json;

  @Override
  protected int run(Terminal terminal) {
    List<FieldEvaluator> installed = Services.all(FieldEvaluator.class);
    installed.sort(Comparator.comparing(FieldEvaluator::backend));
    String forLargeJobs = Evaluators.forLargeJobs(installed).backend();
    if (json) {
      terminal.print(Json.text(asJson(installed, forLargeJobs)));
      return ExitCode.SUCCESS;
    }
    for (FieldEvaluator evaluator : installed) {
      List<FieldEvaluator.Device> devices = evaluator.devices();
      if (devices.isEmpty()) {
        terminal.print(evaluator.backend(), "no device: no OpenCL driver is installed");
      }
      for (int i = 0; i < devices.size(); i++) {
        FieldEvaluator.Device device = devices.get(i);
        String label = evaluator.backend().equals("java") ? "java" : "opencl device " + (i + 1);
        terminal.print(
            label,
            device.name() + " (" + (device.gpu() ? "GPU, " : "CPU, ") + device.detail() + ")");
      }
    }
    terminal.print(
        "auto",
        forLargeJobs.equals("java")
            ? "java"
            : forLargeJobs + " for large jobs, java for small ones");
    return ExitCode.SUCCESS;
  }

  private static JsonObject asJson(List<FieldEvaluator> installed, String forLargeJobs) {
    JsonArray devices = new JsonArray();
    for (FieldEvaluator evaluator : installed) {
      for (FieldEvaluator.Device device : evaluator.devices()) {
        JsonObject entry = new JsonObject();
        entry.addProperty("backend", evaluator.backend());
        entry.addProperty("name", device.name());
        entry.addProperty("detail", device.detail());
        entry.addProperty("gpu", device.gpu());
        devices.add(entry);
      }
    }
    JsonObject result = new JsonObject();
    result.add("devices", devices);
    result.addProperty("auto", forLargeJobs);
    return result;
  }
}
