package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.strutwork.testing.Prerequisites;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Project;

/** Real drivers that fail. Each run is a process, since a driver reads its settings only once. */
class DriverFaultTest {
  private static final Path POCL = Path.of("/etc/OpenCL/vendors/pocl.icd");

  private final Scratch scratch;

  DriverFaultTest(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void badPlatformsHideNoOtherAndDevicesAreRankedByKind() {
    Path driver = scratch.file("libstub.so");
    Path source = Project.file("tests/org.strutwork.cli.tests/fixtures/stub_driver.cpp");
    Programs.run("g++", "-shared", "-fPIC", "-o", driver, source).assertSuccess();

    JsonObject report = run(Map.of("OCL_ICD_VENDORS", driver), "devices --json").json();
    List<JsonObject> devices =
        report.getAsJsonArray("devices").asList().stream()
            .map(entry -> entry.getAsJsonObject())
            .filter(entry -> entry.get("backend").getAsString().equals("opencl"))
            .toList();
    assertEquals(
        List.of(
            "Card, discrete GPU, true",
            "Card #2, discrete GPU, true",
            "Small card, discrete GPU, true",
            "Built-in, integrated GPU, true",
            "Processor, CPU, false",
            "Emulator, accelerator, false"),
        devices.stream()
            .map(
                entry ->
                    text(entry, "name") + ", " + text(entry, "kind") + ", " + text(entry, "gpu"))
            .toList());
    assertContains(text(devices.get(1), "fault"), "Card #2", "CL_OUT_OF_RESOURCES");
    assertContains(
        report.get("unusable").toString(),
        "cannot be read: CL_INVALID_VALUE",
        "Broken cannot list its devices: CL_OUT_OF_RESOURCES",
        "Runtime only has no compiler");
    assertEquals("java", text(report, "auto"));
  }

  @Test
  void kernelsThatDoNotBuildCostAutoOneLineAndStopOpenCl() throws IOException {
    Map<String, Object> broken = withPocl("POCL_EXTRA_BUILD_FLAGS", "-no-such-flag");
    Path design = largeDesign();
    Cli.ok("slice", design, "--backend java -o", scratch.file("java.cli"));

    Cli auto = run(broken, "slice", design, "-o", scratch.file("auto.cli"));
    assertEquals(0, auto.exitCode(), auto::toString);
    assertEquals(1, auto.err().lines().count(), auto::err);
    assertContains(auto.err(), "CL_INVALID_BUILD_OPTIONS", "Java does the work");
    assertContains(auto.out(), "on java");
    Scratch.assertSameBytes(scratch.file("java.cli"), scratch.file("auto.cli"));

    run(broken, "slice", design, "--backend opencl -o", scratch.file("opencl.cli"))
        .assertFails(1, "cannot build the kernels: CL_INVALID_BUILD_OPTIONS");
    assertFalse(Files.exists(scratch.file("opencl.cli")));
  }

  @Test
  void aCacheThatCannotBeWrittenIsNamedAndNotTakenForAMissingDriver() throws IOException {
    // Not even root can make a folder within a file.
    Path cache = scratch.write("file", "").resolve("cache");
    Cli devices = run(withPocl("POCL_CACHE_DIR", cache), "devices");
    assertContains(devices.out(), "cannot write to its cache " + cache, "POCL_CACHE_DIR");
    assertFalse(devices.out().contains("is installed"), devices::out);
  }

  /** Just large enough for "auto" to want a device. */
  private Path largeDesign() {
    return scratch.design(
        "large", "--box 20,20,20 --cell-size 10 --radius 2 --layer 0.5 --pixel 0.025");
  }

  private Map<String, Object> withPocl(String variable, Object value) {
    Prerequisites.require(Files.exists(POCL), "PoCL is not installed");
    // With caches of its own, no binary from an earlier run takes the place of a build.
    return Map.of(
        "OCL_ICD_VENDORS", POCL, "XDG_CACHE_HOME", scratch.file("caches"), variable, value);
  }

  private static Cli run(Map<String, Object> variables, Object... arguments) {
    ProcessBuilder process = Cli.process(arguments);
    // The launcher's options keep Java 24 and later from warning of native code.
    Path options =
        Project.file("features/org.strutwork.launcher.feature/root/launcher/common.options");
    process.command().add(1, "@" + options);
    process.environment().remove("OCL_ICD_FILENAMES");
    variables.forEach((name, value) -> process.environment().put(name, value.toString()));
    return Cli.finish(process);
  }

  private static String text(JsonObject object, String key) {
    return object.get(key).getAsString();
  }

  private static void assertContains(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> "No '" + phrase + "' in " + text);
    }
  }
}
