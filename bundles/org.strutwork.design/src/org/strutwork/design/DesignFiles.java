package org.strutwork.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.model.internal.support.Elements;

/** Designs on disk, and the files that they refer to. */
public final class DesignFiles {
  public static final String EXTENSION = "lattice";

  /** About three million struts; a model of more would take gigabytes. */
  private static final long MOST_BYTES = 256_000_000;

  private DesignFiles() {}

  /** Reads a design without validating it. */
  public static Design load(Path file) {
    try {
      if (Files.isDirectory(file)) {
        throw StrutworkException.in(file, "This is a folder. Name a .lattice file.");
      }
      if (Files.size(file) > MOST_BYTES) {
        throw StrutworkException.in(
            file,
            Numbers.bytes(Files.size(file))
                + " is more than the limit of "
                + Numbers.bytes(MOST_BYTES)
                + " for a design. Keep a large skeleton in a strut table, and import it.");
      }
      return LatticeXml.parse(Files.readAllBytes(file), file);
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
  }

  /** Replaces the file in one step. Before saving in another folder, {@link #relocate}. */
  public static void save(Design design, Path file) {
    byte[] bytes = LatticeXml.toBytes(design);
    AtomicFile.write(file, out -> out.write(bytes));
  }

  /** Rewrites the relative paths of a design that moves, so that they lead to the same files. */
  public static void relocate(Design design, Path from, Path to) {
    if (folderOf(from).equals(folderOf(to))) {
      return;
    }
    Elements.forEachPath(
        design,
        (element, attribute) -> {
          String path = (String) element.eGet(attribute);
          if (!parse(path).isAbsolute()) {
            element.eSet(attribute, relativePath(to, resolve(from, path)));
          }
        });
  }

  /** The file that a path in a design means. Either kind of slash parts folders. */
  public static Path resolve(Path designFile, String path) {
    return designFile.resolveSibling(parse(path));
  }

  /**
   * How a design refers to an input: relative to its own folder where possible, with forward
   * slashes.
   */
  public static String relativePath(Path designFile, Path input) {
    Path folder = folderOf(designFile);
    Path target = folderOf(input).resolve(input.getFileName());
    Path path =
        Objects.equals(folder.getRoot(), target.getRoot()) ? folder.relativize(target) : target;
    return path.toString().replace('\\', '/');
  }

  /** Links are followed, because the system follows them before it takes a ".." step. */
  private static Path folderOf(Path file) {
    Path folder =
        Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file.toAbsolutePath());
    try {
      return folder.toRealPath();
    } catch (IOException notYetThere) {
      return folder.getParent() == null
          ? folder
          : folderOf(folder).resolve(folder.getFileName()).normalize();
    }
  }

  private static Path parse(String path) {
    try {
      return Path.of(path.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new StrutworkException(
          "\"" + path + "\" cannot be the name of a file on this system.", e);
    }
  }
}
