package org.strutwork.analysis.internal.export;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.strutwork.analysis.internal.BeamFrame;
import org.strutwork.analysis.internal.BulkMaterial;
import org.strutwork.analysis.internal.statics.NodeLoads;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.formats.Format;
import org.strutwork.formats.SkeletonWriter;

/** Writes struts as a beam model in the keyword format that CalculiX and Abaqus share. */
public abstract class DeckWriter implements SkeletonWriter {
  /** Stands in where the struts come without a design. */
  private static final BulkMaterial STEEL = new BulkMaterial("Steel", 200_000, 0.3, 7.9, 250);

  private final Format format;
  private final Dialect dialect;

  DeckWriter(Format format, Dialect dialect) {
    this.format = format;
    this.dialect = dialect;
  }

  @Override
  public Format format() {
    return format;
  }

  @Override
  public void write(BeamLattice lattice, String name, Path target, Consumer<String> warnings) {

    Skeleton skeleton = lattice.skeleton();
    if (skeleton.sizing() != Skeleton.Sizing.RADII) {
      throw new StrutworkException("A beam model needs a radius at both ends of each strut.");
    }
    if (!lattice.triangles().isEmpty()
        || !skeleton.balls().isEmpty()
        || lattice.groups().stream()
            .anyMatch(group -> group.keepInside().isPresent() || group.keepOutside().isPresent())) {
      warnings.accept("A beam model holds struts alone; meshes, balls and clipping are left out.");
    }
    write(BeamFrame.of(skeleton), STEEL, List.of(), name, target);
  }

  /** Writes a model with its material, and a step for each load case. */
  public void write(
      BeamFrame frame, BulkMaterial material, List<NodeLoads> cases, String name, Path target) {
    AtomicFile.write(
        target,
        out -> {
          DeckText text = new DeckText(out);
          text.comment(name + ": a beam model for " + dialect.program + " from Strutwork");
          text.comment("Units: mm, N, MPa, tonne");
          // A piece that no case holds would only make the matrix singular.
          IntPredicate wanted =
              node -> cases.isEmpty() || cases.stream().anyMatch(loads -> !loads.isLoose(node));
          new DeckMesh(frame, dialect, wanted, text)
              .write(material, node -> cases.stream().anyMatch(loads -> loads.isClamped(node)));
          new DeckSteps(frame, material, wanted, text).write(cases);
          text.finish();
        });
  }
}
