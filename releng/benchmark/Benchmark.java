import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Times whole processes in the current folder and prints Markdown tables. The run script starts it.
 */
public final class Benchmark {
  private static final String SLICE = " --layer 0.1 --pixel 0.1";
  private static final String FILL = " --cell bcc --cell-size 5 --grade y:0.35:0.6";
  private static final String PRUSA =
      "prusa-slicer --printer-technology SLA --export-sla --layer-height 0.1 --initial-layer-height"
          + " 0.1 --no-supports-enable --no-pad-enable --display-width 120 --display-height 120"
          + " --display-pixels-x 1200 --display-pixels-y 1200 --bed-shape 0x0,120x0,120x120,0x120"
          + " -o out/bone.sl1 bone.stl";

  private record Timing(double seconds, double mebibytes, String output) {
    String cell() {
      return format("%.2f s, %,.0f MiB", seconds, mebibytes);
    }

    double number(String key) {
      Matcher matcher = Pattern.compile(key).matcher(output);
      if (!matcher.find()) {
        throw new IllegalStateException("No " + key + " in: " + output);
      }
      return Double.parseDouble(matcher.group(1).replace(",", ""));
    }
  }

  /** A model of the paper, with its published seconds for slicing and for slicing and meshing. */
  private record Workload(String name, double slicing, double generation) {}

  private final Map<String, String> environment;
  private final int runs;
  private final Map<String, Timing> timed = new HashMap<>();

  private Benchmark(Map<String, String> environment, int runs) {
    this.environment = environment;
    this.runs = runs;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Benchmark benchmark =
        new Benchmark(
            Map.of("PRODUCT", arguments[0], "REFERENCE", arguments[1], "EXAMPLES", arguments[2]),
            Integer.parseInt(arguments[3]));
    List<String> sections = List.of(arguments).subList(4, arguments.length);
    benchmark.warmCaches();
    for (String section : sections.isEmpty() ? List.of("paper", "targets", "femur") : sections) {
      switch (section) {
        case "paper" -> benchmark.paper();
        case "targets" -> benchmark.targets();
        case "femur" -> benchmark.femur();
        case "scale" -> benchmark.scale();
        default -> throw new IllegalArgumentException("There is no section called " + section);
      }
    }
    benchmark.once("true");
  }

  /** The first run of an installation saves its classes and compiles its kernels. */
  private void warmCaches() throws IOException, InterruptedException {
    for (String name : List.of("bone", "part", "gear", "graded-bone", "block-100k", "block-1m")) {
      design(name, "--struts " + name + ".csv --threshold 0.2");
    }
    once(strutwork("mesh bone.lattice -o out/mesh.stl --voxel 0.3 --backend opencl"));
  }

  private void paper() throws IOException, InterruptedException {
    List<Workload> workloads =
        List.of(
            new Workload("bone", 12.329, 17.929),
            new Workload("part", 10.108, 26.289),
            new Workload("gear", 12.446, 40.386),
            new Workload("graded-bone", 12.561, 18.302));
    header(
        "`slice` to binary CLI",
        "Layers",
        "Java",
        "OpenCL",
        "Seconds a layer, Java / OpenCL",
        "Yardstick",
        "Paper");
    for (Workload workload : workloads) {
      Timing java = slice(workload.name(), "java");
      Timing opencl = slice(workload.name(), "opencl");
      double layers = java.number("([\\d,]+) layers");
      row(
          workload.name(),
          format("%.0f", layers),
          java.cell(),
          opencl.cell(),
          format("%.4f / %.4f", java.seconds() / layers, opencl.seconds() / layers),
          yardstick(workload.name()).cell(),
          format("%.1f s", workload.slicing()));
    }
    header("`mesh` to STL", "Java", "OpenCL", "OpenVDB", "Paper");
    for (Workload workload : workloads) {
      row(
          workload.name(),
          mesh(workload.name(), "java").cell(),
          mesh(workload.name(), "opencl").cell(),
          peer(workload.name()).cell(),
          format("%.1f s", workload.generation()));
    }
  }

  private void targets() throws IOException, InterruptedException {
    header("Work", "Strutwork", "Against", "Ratio", "Target");
    compare("gear, `slice`", slice("gear", "auto"), "OpenVDB", peer("gear"), "0.4");
    Timing mesh = mesh("gear", "auto");
    row(
        "gear, `mesh`",
        mesh.cell(),
        "OpenVDB: " + peer("gear").cell(),
        format(
            "%.2f; memory %.2f",
            mesh.seconds() / peer("gear").seconds(), mesh.mebibytes() / peer("gear").mebibytes()),
        "0.6; 0.5");
    Timing java = slice("block-100k", "java");
    Timing opencl = slice("block-100k", "opencl");
    boolean javaWins = java.seconds() < opencl.seconds();
    compare(
        "block-100k, `slice`, OpenCL",
        opencl,
        "yardstick",
        yardstick("block-100k"),
        javaWins ? "6" : "4");
    compare(
        "block-100k, `slice`, Java",
        java,
        "yardstick",
        yardstick("block-100k"),
        javaWins ? "4" : "6");
    compare(
        "block-1m, `slice`",
        slice("block-1m", "auto"),
        "block-100k",
        slice("block-100k", "auto"),
        "12; 1 GiB");
    once("./openvdb_peer bone.csv 0.1 bone.stl");
    Timing prusa = median(PRUSA);
    Timing both =
        new Timing(
            peer("bone").seconds() + prusa.seconds(),
            Math.max(peer("bone").mebibytes(), prusa.mebibytes()),
            "");
    compare(
        "bone, `slice` to PNG",
        median(strutwork("slice bone.lattice -o out/png --format png" + SLICE)),
        "OpenVDB, PrusaSlicer",
        both,
        "0.3");
    compare(
        "`validate`, one strut",
        median(strutwork("validate \"$EXAMPLES\"/single-strut.lattice")),
        "Equinox with no bundles",
        bareEquinox(),
        "1.5");
  }

  /** Beside the product's other jars, the launcher would start the whole workbench's bundles. */
  private Timing bareEquinox() throws IOException, InterruptedException {
    once("rm -rf equinox");
    Files.createDirectories(Path.of("equinox/plugins"));
    for (String bundle : List.of("org.eclipse.osgi", "org.eclipse.equinox.launcher")) {
      once("cp \"$PRODUCT\"/plugins/" + bundle + "_*.jar equinox/plugins");
    }
    String start = "java -Declipse.ignoreApp=true -jar equinox/plugins/*.launcher_*.jar";
    once(start);
    return median(start);
  }

  private void femur() throws IOException, InterruptedException {
    design("femur", "--part \"$REFERENCE\"/data/meshes/closed/femur.stl --skin 1" + FILL);
    design("femur-box", "--box 148.8,447.2,101" + FILL);
    header("Work", "Strutwork", "Against", "Ratio", "Target");
    compare(
        "femur, filled, graded and skinned",
        slice("femur", "auto"),
        "the fill in a bare box",
        slice("femur-box", "auto"),
        "3");
  }

  /** Writes about 5 GB. */
  private void scale() throws IOException, InterruptedException {
    design("fill-10m", "--box 216,216,216 --cell bcc --cell-size 2 --radius 0.3");
    Timing whole =
        once(strutwork("slice fill-10m.lattice -o out/slices.cli --layer 0.15 --pixel 0.15"));
    header("Work", "Strutwork", "Output");
    row(
        "10,077,696 struts at 0.15 mm",
        whole.cell(),
        format("%.1f GB", Files.size(Path.of("out/slices.cli")) / 1e9));
  }

  private void design(String name, String options) throws IOException, InterruptedException {
    Files.deleteIfExists(Path.of(name + ".lattice"));
    once(strutwork("new " + name + ".lattice " + options));
  }

  private Timing slice(String name, String backend) throws IOException, InterruptedException {
    return median(
        strutwork("slice " + name + ".lattice -o out/slices.cli --backend " + backend + SLICE));
  }

  private Timing mesh(String name, String backend) throws IOException, InterruptedException {
    return median(
        strutwork("mesh " + name + ".lattice -o out/mesh.stl --voxel 0.1 --backend " + backend));
  }

  private Timing yardstick(String name) throws IOException, InterruptedException {
    return median("./native_slicer " + name + ".csv 0.1 0.2");
  }

  private Timing peer(String name) throws IOException, InterruptedException {
    return median("./openvdb_peer " + name + ".csv 0.1 out/mesh.stl");
  }

  private static String strutwork(String arguments) {
    return "\"$PRODUCT\"/strutwork " + arguments;
  }

  private Timing median(String command) throws IOException, InterruptedException {
    if (!timed.containsKey(command)) {
      List<Timing> timings = new ArrayList<>();
      for (int run = 0; run < runs; run++) {
        timings.add(once(command));
      }
      timings.sort(Comparator.comparingDouble(Timing::seconds));
      timed.put(command, timings.get(runs / 2));
    }
    return timed.get(command);
  }

  /** Every run starts with an empty output folder, so none pays for deleting another's file. */
  private Timing once(String command) throws IOException, InterruptedException {
    try (Stream<Path> old = Files.walk(Files.createDirectories(Path.of("out")))) {
      for (Path path : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", "exec /usr/bin/time -f %M -o memory.txt " + command)
            .redirectErrorStream(true)
            .redirectOutput(Path.of("output.txt").toFile());
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    int exit = builder.start().waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    String output = Files.readString(Path.of("output.txt"));
    if (exit != 0) {
      throw new IOException(command + " failed:\n" + output);
    }
    return new Timing(
        seconds, Double.parseDouble(Files.readString(Path.of("memory.txt"))) / 1024, output);
  }

  private static void compare(
      String work, Timing ours, String rival, Timing theirs, String target) {
    row(
        work,
        ours.cell(),
        rival + ": " + theirs.cell(),
        format("%.2f", ours.seconds() / theirs.seconds()),
        target);
  }

  private static void header(String... titles) {
    System.out.println();
    row(titles);
    System.out.println("|---".repeat(titles.length) + "|");
  }

  private static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
