package org.strutwork.design.internal.cell;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.UserCache;
import org.strutwork.voxel.internal.cell.SolidCell;
import org.strutwork.voxel.internal.grid.Elasticity;

/**
 * Solved cells on disk. A file is named after a digest of the voxels themselves, so nothing that
 * shapes a cell can be forgotten in its key. Failing to read or write one only costs time.
 */
record CellCache(Path folder) {
  /** Raise this when the same voxels come to give other figures. */
  private static final int METHOD = 1;

  private static final int MOST_FILES = 400;

  static CellCache usual() {
    return new CellCache(UserCache.folder("cells"));
  }

  SolvedCell get(
      CellGrid grid, float[] fractions, double poissonsRatio, Supplier<SolvedCell> solve) {
    if (!folder.isAbsolute()) {
      return solve.get();
    }
    Path file = folder.resolve(key(grid, fractions, poissonsRatio) + ".bin");
    return read(file).orElseGet(() -> write(file, solve.get()));
  }

  private static String key(CellGrid grid, float[] fractions, double poissonsRatio) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update(
          (METHOD + " " + grid.voxels() + " " + poissonsRatio).getBytes(StandardCharsets.UTF_8));
      int nx = grid.voxels().nx();
      ByteBuffer row = ByteBuffer.allocate(Float.BYTES * nx);
      for (int first = 0; first < fractions.length; first += nx) {
        row.asFloatBuffer().put(fractions, first, nx);
        digest.update(row.array());
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Optional<SolvedCell> read(Path file) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      ByteBuffer in = ByteBuffer.wrap(bytes);
      if (bytes.length <= Long.BYTES || in.getLong() != checksum(bytes)) {
        return Optional.empty();
      }
      double[] head = take(in, 8);
      double[][] tensor = new double[6][];
      Arrays.setAll(tensor, row -> take(in, 6));
      List<double[]> fine = Stream.generate(() -> take(in, 36)).limit((long) head[6]).toList();
      List<double[]> coarse = Stream.generate(() -> take(in, 36)).limit((long) head[7]).toList();
      return Optional.of(
          new SolvedCell(
              new SolidCell(head[0], Elasticity.of(tensor), fine, coarse),
              new Vec3(head[1], head[2], head[3]),
              head[4],
              head[5]));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }

  private SolvedCell write(Path file, SolvedCell cell) {
    SolidCell elastic = cell.elastic();
    Vec3 heat = cell.conductivity();
    List<double[]> parts = new ArrayList<>();
    parts.add(
        new double[] {
          elastic.density(),
          heat.x(),
          heat.y(),
          heat.z(),
          cell.voxelSize(),
          cell.correction(),
          elastic.hotSpots().size(),
          elastic.coarserHotSpots().size()
        });
    parts.add(
        IntStream.range(0, 36).mapToDouble(i -> elastic.stiffness().get(i / 6, i % 6)).toArray());
    parts.addAll(elastic.hotSpots());
    parts.addAll(elastic.coarserHotSpots());
    double[] values = parts.stream().flatMapToDouble(Arrays::stream).toArray();
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES + Double.BYTES * values.length);
    bytes.position(Long.BYTES).asDoubleBuffer().put(values);
    bytes.putLong(0, checksum(bytes.array()));
    try {
      Files.createDirectories(folder);
      AtomicFile.write(file, out -> out.write(bytes.array()));
      dropOldest();
      return cell;
    } catch (IOException | UncheckedIOException | StrutworkException readOnly) {
      return cell;
    }
  }

  private void dropOldest() throws IOException {
    Map<Path, Long> times;
    try (Stream<Path> files = Files.list(folder)) {
      times =
          files
              .filter(file -> file.toString().endsWith(".bin"))
              .collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
    for (Map.Entry<Path, Long> old :
        times.entrySet().stream()
            .sorted(Map.Entry.comparingByValue())
            .limit(Math.max(0, times.size() - MOST_FILES))
            .toList()) {
      Files.deleteIfExists(old.getKey());
    }
  }

  private static double[] take(ByteBuffer in, int count) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> in.getDouble());
    return values;
  }

  /** Of all but the checksum itself. */
  private static long checksum(byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes, Long.BYTES, bytes.length - Long.BYTES);
    return crc.getValue();
  }
}
