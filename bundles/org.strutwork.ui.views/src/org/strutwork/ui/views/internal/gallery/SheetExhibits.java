package org.strutwork.ui.views.internal.gallery;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.strutwork.core.Progress;
import org.strutwork.design.internal.cell.CellFigures;
import org.strutwork.design.internal.cell.CellSolid;
import org.strutwork.design.internal.elements.Gradations;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.model.Design;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.SheetFill;
import org.strutwork.model.SurfaceType;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.render.internal.Scales;
import org.strutwork.ui.internal.forms.Assignments;
import org.strutwork.ui.internal.forms.ElementLabels;

/** Makes the gallery's sheets and networks, and remembers their pictures. */
final class SheetExhibits {
  /** For a design without a sheet. Every built-in network but Neovius's holds together at it. */
  private static final double USUAL_DENSITY = 0.3;

  private final Map<List<Object>, Thumbnail> thumbnails = new ConcurrentHashMap<>();

  /** The sizes at which the sheets are compared, in words. */
  static String basis(Optional<SheetFill> target) {
    SheetFill sheet = specimen(target, false);
    return ElementLabels.size(sheet.getCellSize())
        + (sheet.getDensity() == null
            ? " and a wall of " + Scales.text(sheet.getWall(), 3) + " mm"
            : " and a density of " + Scales.text(sheet.getDensity(), 3));
  }

  /** Pictures take a moment, so those that are not known are drawn only if asked for. */
  List<Exhibit> of(
      Design design,
      Optional<SheetFill> target,
      CellExhibits.Look look,
      boolean draw,
      Studies studies,
      Progress progress) {
    List<Exhibit> exhibits = new ArrayList<>();
    for (boolean network : new boolean[] {false, true}) {
      for (SurfaceType surface : SurfaceType.VALUES) {
        progress.checkCancelled();
        SheetFill sheet = specimen(target, network);
        sheet.setSurface(surface);
        Optional<Double> density = Optional.ofNullable(sheet.getDensity());
        boolean inUse =
            target
                .filter(
                    own ->
                        !Sheets.hasFormula(own)
                            && own.getSurface() == surface
                            && own.isNetwork() == network)
                .isPresent();
        Studies.Words words =
            studies.of(
                List.of(
                    surface,
                    network,
                    sheet.getCellSize(),
                    sheet.getWall(),
                    density,
                    MaterialProperties.of(design.getMaterial()).poissonsRatio()),
                inUse,
                work ->
                    CellFigures.of(
                        CellSolid.ofSheet(sheet, sheet.getCellSize(), density, work.silent()),
                        Optional.empty(),
                        design,
                        work));
        List<Object> key = List.of(surface, network, look);
        Thumbnail thumbnail =
            draw
                ? thumbnails.computeIfAbsent(
                    key, unknown -> SheetPicture.of(surface, network, look))
                : thumbnails.getOrDefault(key, Thumbnail.BLANK);
        exhibits.add(
            new Exhibit(
                surface.getLiteral() + (network ? " net" : ""),
                thumbnail,
                words.figures(),
                words.details(),
                inUse,
                element -> give((SheetFill) element, surface, network)));
      }
    }
    return exhibits;
  }

  /** Sized as the target is, halfway through its gradation. */
  private static SheetFill specimen(Optional<SheetFill> target, boolean network) {
    SheetFill specimen = LatticeFactory.eINSTANCE.createSheetFill();
    specimen.setNetwork(network);
    specimen.setDensity(
        target.isPresent() ? target.get().getDensity() : Double.valueOf(USUAL_DENSITY));
    target.ifPresent(
        own -> {
          specimen.setCellSize(own.getCellSize());
          specimen.setWall(own.getWall());
          for (Gradation gradation : own.getGradations()) {
            double middle = (gradation.getFrom() + gradation.getTo()) / 2;
            boolean ranged = !Gradations.takesSourceAsValue(gradation);
            if (ranged && gradation.getTarget() == GradedValue.WALL) {
              specimen.setWall(middle);
            } else if (ranged
                && gradation.getTarget() == GradedValue.DENSITY
                && own.getDensity() == null) {
              specimen.setDensity(middle);
            }
          }
        });
    return specimen;
  }

  private static void give(SheetFill sheet, SurfaceType surface, boolean network) {
    sheet.eUnset(LatticePackage.Literals.SHEET_FILL__FORMULA);
    sheet.setSurface(surface);
    Assignments.set(sheet, LatticePackage.Literals.SHEET_FILL__NETWORK, network);
  }
}
