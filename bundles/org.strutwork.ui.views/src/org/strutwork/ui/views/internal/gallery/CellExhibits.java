package org.strutwork.ui.views.internal.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.analysis.internal.statics.CellProperties;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.lattice.UnitCell;
import org.strutwork.design.internal.elements.Gradations;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.design.internal.study.CellStudy;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.CustomCell;
import org.strutwork.model.Design;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.render.internal.Palette;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.Snapshot;
import org.strutwork.ui.internal.forms.ElementLabels;

/** Makes the gallery's cells, and remembers the pictures and figures that take time. */
final class CellExhibits {
  private static final List<String> DIRECTIONS = List.of("xx", "yy", "zz", "yz", "zx", "xy");
  private static final int REMEMBERED = 200;

  private final Map<List<Object>, Thumbnail> thumbnails = new ConcurrentHashMap<>();
  private final Map<List<Object>, Words> studies = new ConcurrentHashMap<>();

  private record Words(List<String> figures, String details) {}

  /** How to draw the thumbnails. */
  record Look(Palette palette, double zoom) {}

  /** The sizes at which the cells are compared, in words. */
  static String basis(Optional<Lattice> target) {
    CellFill fill = specimen(target);
    Vec3 size = fill.getCellSize();
    String struts =
        fill.getDensity() != null
            ? "a density of " + Scales.text(fill.getDensity(), 3)
            : fill.getProfile() != null
                ? Elements.describe(fill.getProfile())
                : "a radius of " + Scales.text(fill.getRadius(), 3) + " mm";
    return (size.x() == size.y() && size.y() == size.z()
            ? Scales.text(size.x(), 4) + " mm"
            : ElementLabels.size(size))
        + " and "
        + struts;
  }

  /** The built-in cells and the design's own. Figures that are not known are found if asked for. */
  List<Exhibit> of(
      Snapshot snapshot, Optional<Lattice> target, Look look, boolean study, Progress progress) {
    if (thumbnails.size() + studies.size() > REMEMBERED) {
      thumbnails.clear();
      studies.clear();
    }
    List<CellFill> fills = new ArrayList<>();
    for (CustomCell cell : snapshot.model().getCells()) {
      // A cell that has just been added has nothing to show yet.
      if (!cell.getStruts().isEmpty()) {
        fills.add(specimen(target));
        fills.get(fills.size() - 1).setCustomCell(cell);
      }
    }
    for (CellType type : CellType.VALUES) {
      fills.add(specimen(target));
      fills.get(fills.size() - 1).setCell(type);
    }
    List<Exhibit> exhibits = new ArrayList<>();
    for (CellFill fill : fills) {
      progress.checkCancelled();
      UnitCell cell = UnitCells.of(fill);
      Thumbnail thumbnail =
          thumbnails.computeIfAbsent(
              List.of(cell.struts(), look),
              key -> Thumbnail.of(cell.struts(), look.palette(), look.zoom()));
      List<Object> key = keyOf(cell, fill, snapshot.model());
      Words words =
          study
              ? studies.computeIfAbsent(key, unknown -> studied(fill, snapshot.model()))
              : studies.getOrDefault(key, new Words(List.of("…"), ""));
      exhibits.add(
          new Exhibit(
              cell.name(),
              thumbnail,
              words.figures(),
              words.details(),
              target.filter(lattice -> uses(lattice, fill)).isPresent(),
              lattice -> give((CellFill) lattice, fill, snapshot)));
    }
    return exhibits;
  }

  /** A fill of built-in cells that is sized as the target is, halfway through its gradation. */
  private static CellFill specimen(Optional<Lattice> target) {
    CellFill specimen = LatticeFactory.eINSTANCE.createCellFill();
    if (target.isPresent() && target.get() instanceof CellFill fill) {
      specimen.setCellSize(fill.getCellSize());
      specimen.setRadius(fill.getRadius());
      specimen.setProfile(fill.getProfile());
      for (Gradation gradation : fill.getGradations()) {
        if (!Gradations.takesSourceAsValue(gradation)) {
          double middle = (gradation.getFrom() + gradation.getTo()) / 2;
          if (gradation.getTarget() == GradedValue.RADIUS) {
            specimen.setRadius(middle);
          } else if (gradation.getTarget() == GradedValue.DENSITY) {
            specimen.setDensity(middle);
          }
        }
      }
      if (fill.getDensity() != null) {
        specimen.setDensity(fill.getDensity());
      }
    }
    return specimen;
  }

  private static List<Object> keyOf(UnitCell cell, CellFill fill, Design design) {
    return List.of(
        cell.distinctStruts(),
        fill.getCellSize(),
        Profiles.of(fill),
        Optional.ofNullable(fill.getDensity()),
        design.getThreshold(),
        design.getNodeBulge(),
        MaterialProperties.of(design.getMaterial()).poissonsRatio());
  }

  private static boolean uses(Lattice lattice, CellFill specimen) {
    return lattice instanceof CellFill fill
        && fill.getCustomCell() == specimen.getCustomCell()
        && (fill.getCustomCell() != null || fill.getCell() == specimen.getCell());
  }

  private static void give(CellFill fill, CellFill specimen, Snapshot snapshot) {
    if (specimen.getCustomCell() == null) {
      fill.setCustomCell(null);
      fill.setCell(specimen.getCell());
    } else {
      snapshot
          .live(specimen.getCustomCell())
          .filter(cell -> EcoreUtil.getRootContainer(cell) == EcoreUtil.getRootContainer(fill))
          .ifPresent(
              cell -> {
                fill.eUnset(LatticePackage.Literals.CELL_FILL__CELL);
                fill.setCustomCell((CustomCell) cell);
              });
    }
  }

  private static Words studied(CellFill fill, Design design) {
    try {
      return describe(CellStudy.of(fill, design));
    } catch (StrutworkException refusal) {
      return new Words(List.of("No figures"), String.valueOf(refusal.getMessage()));
    }
  }

  private static Words describe(CellStudy study) {
    CellProperties elastic = study.elastic();
    Vec3 modulus = elastic.modulus();
    String anisotropy =
        Double.isInfinite(elastic.anisotropy())
            ? "∞"
            : Scales.text(Math.rint(100 * elastic.anisotropy()) / 100, 2);
    List<String> lines =
        new ArrayList<>(
            List.of(
                "Relative density: " + Scales.text(study.relativeDensity(), 3),
                "Young's modulus E/Es along x, y, z: " + three(modulus),
                "Shear modulus G/Es in yz, zx, xy: " + three(elastic.shearModulus()),
                "Poisson's ratio xy, yz, zx: "
                    + three(
                        new Vec3(
                            elastic.poissonsRatio(0, 1),
                            elastic.poissonsRatio(1, 2),
                            elastic.poissonsRatio(2, 0))),
                "Anisotropy (0 is isotropic): " + anisotropy,
                "",
                "Stiffness tensor C/Es:"));
    for (int row = 0; row < DIRECTIONS.size(); row++) {
      StringBuilder entries = new StringBuilder(DIRECTIONS.get(row));
      for (int column = 0; column < DIRECTIONS.size(); column++) {
        entries.append(String.format(Locale.ROOT, "\t%.4f", elastic.stiffness(row, column)));
      }
      lines.add(entries.toString());
    }
    study.warning().ifPresent(warning -> lines.add("\n" + warning));
    return new Words(
        List.of(
            "Density " + Scales.text(study.relativeDensity(), 2),
            "Ez/Es " + Scales.text(modulus.z(), 2),
            "Anisotropy " + anisotropy),
        String.join("\n", lines));
  }

  private static String three(Vec3 values) {
    return Scales.text(values.x(), 3)
        + ", "
        + Scales.text(values.y(), 3)
        + ", "
        + Scales.text(values.z(), 3);
  }
}
