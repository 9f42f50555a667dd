package org.strutwork.design.internal.optimise;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.study.Thicknesses;
import org.strutwork.model.Design;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Identified;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.SampleSource;

/**
 * One fill's optimised density, as the table that its gradation reads.
 *
 * @param place of the fill among the design's {@link Thicknesses#fillsOf fills and sheets}
 * @param table CSV text, with points in the fill's own frame
 */
record DensityField(int place, String table) {

  private static final String HEADER = "x,y,z,optimised_density";
  private static final int DIGITS = 4;

  static DensityField of(DensityGrid grid, double[] densities) {
    Identified fill = grid.fill.element();
    Transform toFill = Placements.frameOf(fill).inverse();
    StringBuilder table = new StringBuilder(HEADER).append('\n');
    grid.nodes()
        .forEach(
            node -> {
              Vec3 point = toFill.apply(grid.position(node));
              for (int axis = 0; axis < 3; axis++) {
                table.append(Numbers.exact(Math.round(point.get(axis) * 1e4) / 1e4)).append(',');
              }
              table.append(Numbers.rounded(densities[node], DIGITS)).append('\n');
            });
    return new DensityField(
        Thicknesses.fillsOf(EcoreUtil.getRootContainer(fill)).indexOf(fill), table.toString());
  }

  /** Whether a file is such a table, and not some other work of the same name. */
  static boolean isTable(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return HEADER.equals(new String(in.readNBytes(HEADER.length()), StandardCharsets.US_ASCII));
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Makes the table at a path the fill's gradation, in place of all that set its thickness. */
  void grade(Design design, String path) {
    SampleSource source = LatticeFactory.eINSTANCE.createSampleSource();
    source.setFile(path);
    Gradation gradation = LatticeFactory.eINSTANCE.createGradation();
    gradation.setTarget(GradedValue.DENSITY);
    gradation.setSource(source);
    Thicknesses.grade(Thicknesses.fillsOf(design).get(place), gradation);
  }
}
