package org.strutwork.formats.internal.step;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.TriangleMesh;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.core.internal.io.UserCache;
import org.strutwork.core.shape.MeshVolume;
import org.strutwork.formats.Format;
import org.strutwork.formats.PartFile;
import org.strutwork.formats.PartMesh;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.internal.input.InputFiles;

/**
 * Reads STEP parts and assemblies, in millimetres. Gmsh's answer is kept under the file's checksum.
 */
@Component(service = PartReader.class)
public final class StepReader implements PartReader {
  private static final String FIRST_WORD = "ISO-10303-21";

  /** Comments may come before that word. */
  private static final int HEAD = 4096;

  private final Gmsh gmsh;
  private final Path cache;

  public StepReader() {
    this(Gmsh.installed(), UserCache.folder("step"));
  }

  StepReader(Gmsh gmsh, Path cache) {
    this.gmsh = gmsh;
    this.cache = cache;
  }

  @Override
  public Format format() {
    return new Format("step", "STEP", "step", "stp");
  }

  @Override
  public PartMesh read(Path file, Consumer<String> warnings) {
    return readVolumes(file, warnings).mesh();
  }

  @Override
  public PartFile readVolumes(Path file, Consumer<String> warnings) {
    try {
      Path kept = cache.resolve(checksum(file) + ".stl");
      List<TriangleMesh> faces = recalled(kept);
      if (faces.isEmpty()) {
        faces = tessellate(file, kept);
      }
      TriangleMesh all = TriangleMesh.join(faces);
      if (all.triangleCount() == 0) {
        throw StrutworkException.in(file, "The file holds no faces. Export the part as a solid.");
      }
      Limits.TRIANGLES.check(file, all.triangleCount());
      return new PartFile(
          new PartMesh(all, List.of(), true), List.of(new MeshVolume(all, 0, false)), faces);
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  private static String checksum(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(InputFiles.open(file), MessageDigest.getInstance("SHA-256"))) {
      if (!new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1).contains(FIRST_WORD)) {
        throw StrutworkException.in(
            file, "line 1", "This is no STEP file, which starts with " + FIRST_WORD + ".");
      }
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of()
          .formatHex(
              in.getMessageDigest()
                  .digest(Gmsh.OPTIONS.toString().getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256", e);
    }
  }

  private static List<TriangleMesh> recalled(Path kept) {
    try {
      return Files.isRegularFile(kept) ? Tessellation.read(kept) : List.of();
    } catch (StrutworkException damaged) {
      return List.of();
    }
  }

  private List<TriangleMesh> tessellate(Path file, Path kept) throws IOException {
    Path folder = Files.createTempDirectory("strutwork-step");
    try {
      Path stl = gmsh.tessellate(file, folder);
      keep(stl, kept);
      return Tessellation.read(stl);
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(each -> each.toFile().delete());
      }
    }
  }

  private static void keep(Path stl, Path kept) {
    try {
      if (kept.isAbsolute()) {
        Files.createDirectories(kept.getParent());
        AtomicFile.write(kept, out -> Files.copy(stl, out));
      }
    } catch (IOException | StrutworkException readOnly) {
      // Without a cache, the next run only takes longer.
    }
  }
}
