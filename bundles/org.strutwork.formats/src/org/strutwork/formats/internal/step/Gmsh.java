package org.strutwork.formats.internal.step;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.strutwork.core.StrutworkException;

/**
 * Has Gmsh tessellate a STEP file.
 *
 * @param program its name on the path, or its file
 */
record Gmsh(String program) {
  /**
   * With -0, Gmsh writes OpenCASCADE's own triangles. Those of its mesher are several times as
   * many, and it fails on some cones. The angle is in radians, and makes about a hundred edges to a
   * circle.
   */
  static final List<String> OPTIONS =
      List.of(
          "-0",
          "-v",
          "2",
          "-format",
          "stl",
          "-string",
          "Mesh.Binary=0;Mesh.StlOneSolidPerSurface=1;Mesh.StlAngularDeflection=0.12;");

  private static final long MOST_MINUTES = 10;
  private static final String COPY = "part.step";
  private static final String RESULT = "part.stl";

  static Gmsh installed() {
    String named = System.getenv("STRUTWORK_GMSH");
    return new Gmsh(named == null || named.isBlank() ? "gmsh" : named);
  }

  /**
   * Returns an ASCII STL in an empty folder, with a solid for each face. Gmsh gets a copy there,
   * since it runs the scripts that it finds beside its input.
   */
  Path tessellate(Path file, Path folder) throws IOException {
    Files.copy(file, folder.resolve(COPY));
    Path log = folder.resolve("log");
    List<String> command = new ArrayList<>(List.of(program, COPY, "-o", RESULT));
    command.addAll(OPTIONS);
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException missing) {
      throw StrutworkException.in(
          file,
          "Reading STEP needs Gmsh, and "
              + program
              + " could not be started. Install it (apt install gmsh, or from https://gmsh.info),"
              + " and put it on the path or name it in STRUTWORK_GMSH. Or export the part as STL or"
              + " 3MF.");
    }
    int status = finish(process, file);
    if (status != 0 || !Files.exists(folder.resolve(RESULT))) {
      throw StrutworkException.in(
          file,
          "Gmsh could not read it: "
              + reason(log, status)
              + ". Export it again, or as STL or 3MF.");
    }
    return folder.resolve(RESULT);
  }

  private static int finish(Process process, Path file) throws IOException {
    try {
      process.getOutputStream().close();
      if (!process.waitFor(MOST_MINUTES, TimeUnit.MINUTES)) {
        throw StrutworkException.in(
            file,
            "Gmsh was stopped after " + MOST_MINUTES + " minutes. Export the part as STL or 3MF.");
      }
      return process.exitValue();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      process.destroyForcibly();
    }
  }

  /** Its first complaint, without colours and ornaments. */
  private static String reason(Path log, int status) throws IOException {
    return Files.readString(log, StandardCharsets.ISO_8859_1)
        .lines()
        .map(line -> line.replaceAll("\\e\\[[0-9;]*m|\\*{2,}|\\p{Cntrl}", "").strip())
        .filter(line -> line.startsWith("ERR") || line.startsWith("Error"))
        .map(line -> line.replaceFirst("^(ERR StepFile|Error) *: *(Undefined Parsing: *)?", ""))
        .findFirst()
        .orElse("it ended with status " + status);
  }
}
