package org.strutwork.design.internal.cell;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.lattice.Strut;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.model.SheetFill;
import org.strutwork.surfaces.internal.sheets.MappedSurface;
import org.strutwork.surfaces.internal.sheets.SheetShapes;
import org.strutwork.surfaces.internal.sheets.SheetSizing;

/**
 * The material of one cell of an endless fill.
 *
 * @param solid right between the origin and the cell's size, and no matter what beyond
 * @param thinnest the least diameter of a strut, or a sheet's wall
 * @param isSheet whether it is a wall, which stretches where a strut would bend
 */
public record CellSolid(Solid solid, Vec3 size, double thinnest, boolean isSheet) {
  /** A cell's struts may run on into the next cell, so theirs may reach it from two away. */
  private static final int NEIGHBOURS = 2;

  /** From the struts that one cell adds to a lattice. */
  public static CellSolid ofStruts(
      List<Strut> struts, Vec3 size, double threshold, double nodeBulge) {
    Box cell = new Box(Vec3.ZERO, size);
    Box wanted = cell.grown(size.length() / 8);
    int side = 2 * NEIGHBOURS + 1;
    List<Segment> reaching = new ArrayList<>();
    for (int copy = 0; copy < side * side * side; copy++) {
      Vec3 shift =
          new Vec3(
              (copy % side - NEIGHBOURS) * size.x(),
              (copy / side % side - NEIGHBOURS) * size.y(),
              (copy / side / side - NEIGHBOURS) * size.z());
      struts.stream()
          .flatMap(strut -> strut.segments().stream())
          .map(segment -> moved(segment, shift))
          .filter(segment -> segment.reach().intersects(wanted))
          .forEach(reaching::add);
    }
    double thinnest = struts.stream().mapToDouble(CellSolid::thinnest).min().orElseThrow();
    return new CellSolid(Solid.of(reaching, threshold, nodeBulge), size, 2 * thinnest, false);
  }

  /** A sheet or a network at a density, or else with its own wall. */
  public static CellSolid ofSheet(
      SheetFill sheet, Vec3 size, Optional<Double> density, Progress progress) {
    MappedSurface surface =
        new MappedSurface.InRows(Sheets.distances(sheet, size, density), Transform.IDENTITY);
    Box cell = new Box(Vec3.ZERO, size);
    Thickness reach =
        density.isPresent()
            ? new SheetSizing(surface, sheet.isNetwork(), Shapes.box(cell), progress)
                .evenFor(density.get())
            : Thickness.of(sheet.isNetwork() ? 0 : sheet.getWall() / 2);
    SheetShapes shapes = new SheetShapes(surface, sheet.isNetwork(), reach);
    if (!shapes.holdsTogether()) {
      throw new StrutworkException(
          "At this density the network falls apart into separate lumps. Raise the density, or use a"
              + " sheet or another surface.");
    }
    Box around = cell.grown(size.length() / 4);
    Shape material = shapes.material(around);
    Body body =
        new Body(
            List.of(),
            Optional.of(Shapes.box(around)),
            0,
            0,
            List.of(material),
            List.of(),
            List.of());
    return new CellSolid(
        new Solid(List.of(body), 1, 1), size, ((FieldShape) material).detail(), !sheet.isNetwork());
  }

  /** Where a weight curve breaks a strut, it is the pieces that must be shown. */
  private static double thinnest(Strut strut) {
    return strut.thinnest() > 0 ? strut.thinnest() : strut.thickest() / 2;
  }

  private static Segment moved(Segment segment, Vec3 shift) {
    return new Segment(
        segment.start().plus(shift),
        segment.end().plus(shift),
        segment.support(),
        segment.weight(),
        segment.roundStart(),
        segment.roundEnd());
  }
}
