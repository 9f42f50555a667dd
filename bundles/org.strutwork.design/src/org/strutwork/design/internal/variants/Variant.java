package org.strutwork.design.internal.variants;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.model.internal.support.Parameters;

/**
 * A design as it was at one time, with some of its values set otherwise. Later changes to its file
 * do not reach it.
 */
public final class Variant {
  private final Path file;
  private final byte[] original;
  private final Map<String, String> values;

  private Variant(Path file, byte[] original, Map<String, String> values) {
    this.file = file;
    this.original = original;
    this.values = values;
  }

  /** One for each combination of the sweeps. What would fail them all is refused here. */
  public static List<Variant> of(Path file, List<Sweep> sweeps) {
    Design design = DesignFiles.load(file);
    sweeps.forEach(sweep -> Parameters.requireEffect(design, sweep.name()));
    byte[] original = LatticeXml.toBytes(design);
    return Sweep.combinations(sweeps).stream()
        .map(values -> new Variant(file, original, values))
        .toList();
  }

  public Path file() {
    return file;
  }

  /** By their paths, in the order of the sweeps. */
  public Map<String, String> values() {
    return Collections.unmodifiableMap(values);
  }

  /** A new model, whose paths start from {@link #file}. */
  public Design design() {
    Design design = LatticeXml.parse(original, file);
    values.forEach((path, value) -> Parameters.set(design, path, value));
    return design;
  }

  /** Writes it as a design of its own, and never over another file. */
  public void keepAs(Path target) {
    if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
      throw StrutworkException.in(target, "A file of this name exists. Choose another name.");
    }
    Design design = design();
    DesignFiles.relocate(design, file, target);
    if (design.getName() != null) {
      // Slices and builds label parts by this name, so two variants must not share it.
      design.setName(design.getName() + " (" + String.join(", ", values.values()) + ")");
    }
    DesignFiles.save(design, target);
  }
}
