package org.strutwork.design.internal.compile;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.derived.DerivedShapes;
import org.strutwork.core.internal.derived.Thickness;
import org.strutwork.core.internal.gradation.Survey;
import org.strutwork.core.internal.lattice.Room;
import org.strutwork.core.internal.tree.FieldShape;
import org.strutwork.core.lattice.CellMap;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.design.CompiledSheet;
import org.strutwork.design.internal.elements.MapSettings;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.Sheets;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.design.internal.validation.SheetRules;
import org.strutwork.model.Design;
import org.strutwork.model.FaceSet;
import org.strutwork.model.GradedValue;
import org.strutwork.model.MapKind;
import org.strutwork.model.Part;
import org.strutwork.model.Seal;
import org.strutwork.model.SheetFill;
import org.strutwork.model.SheetSide;
import org.strutwork.model.internal.support.MaterialProperties;
import org.strutwork.surfaces.internal.columns.CellCoordinates;
import org.strutwork.surfaces.internal.columns.ColumnMap;
import org.strutwork.surfaces.internal.sheets.CellDistances;
import org.strutwork.surfaces.internal.sheets.MappedSurface;
import org.strutwork.surfaces.internal.sheets.SheetShapes;
import org.strutwork.surfaces.internal.sheets.SheetSizing;

/** Makes the material of a sheet or a solid network, and its seals. */
record SheetCompiler(
    Design design, Inputs inputs, PlaceShapes places, Findings findings, Progress progress) {
  private static final int POINTS_OF_A_MEAN = 2000;

  /** Without a tie to the model, so that it can be kept from one compilation to the next. */
  record Built(
      Shape material,
      List<Shape> seals,
      Shape room,
      Vec3 cellSize,
      Optional<Range> wall,
      DoubleSupplier density) {
    CompiledSheet of(SheetFill element) {
      return new CompiledSheet(element, material, room, cellSize, wall, density);
    }
  }

  Built compile(SheetFill sheet, Shape part) {
    progress.checkCancelled();
    SheetRules.checkCells(sheet, part, design, findings);
    List<Object> key =
        List.of(
            part,
            places.usedBy(sheet),
            Objects.requireNonNullElse(((Part) sheet.eContainer()).getCore(), 0.0),
            MaterialProperties.of(design.getMaterial()).density());
    Built built = inputs.cached(sheet, 0, key, Built.class, () -> build(sheet, part));
    built.wall.ifPresent(wall -> SheetRules.checkWall(sheet, wall, design, findings));
    return built;
  }

  private Built build(SheetFill sheet, Shape part) {
    MapSettings map =
        MapSettings.of(sheet).scaled(new PoreScale(design, inputs, progress).of(sheet));
    Optional<ColumnMap> columns =
        map.kind() == MapKind.FOLLOWING
            ? Optional.of(CellMaps.following(sheet, map, part, places))
            : Optional.empty();
    Optional<CellMap> regular =
        columns.isPresent()
            ? Optional.empty()
            : Optional.of(CellMaps.regular(map, part, Placements.frameOf(sheet)));
    Optional<Shape> space =
        columns.isPresent()
            ? CellMaps.spaceOf(columns.get(), sheet, part, places)
            : beyondInnerRadius(regular.orElseThrow(), part);
    Room room = new Rooms(places).of(sheet, part, space);
    Shape counted = room.counted().orElse(part);
    Map<GradedValue, GradedField> fields =
        GradedField.allOf(
            sheet.getGradations(),
            Optional.of(part),
            inputs,
            places,
            field -> field.rangeIn(counted));
    Optional<ScalarField> density =
        GradedField.density(
            sheet.getDensity(),
            sheet.getMass(),
            fields.get(GradedValue.DENSITY),
            counted,
            design.getMaterial());

    CellDistances cell =
        cellOf(
            sheet,
            map.cellSize(),
            density.map(
                field -> Survey.mean(counted, Sheets.isEven(sheet) ? 0 : POINTS_OF_A_MEAN, field)));
    MappedSurface surface =
        columns.isPresent()
            ? new MappedSurface.Curved(cell, columns.get().coordinates())
            : regular.get() instanceof CellMap.Cylindrical rings
                ? new MappedSurface.Curved(cell, CellCoordinates.of(rings))
                : new MappedSurface.InRows(cell, regular.get().placement());
    boolean network = sheet.isNetwork();
    Thickness reach =
        density.isPresent()
            ? sized(sheet, new SheetSizing(surface, network, counted, progress), density.get())
            : given(sheet, fields, counted);
    SheetShapes shapes = new SheetShapes(surface, network, reach);
    if (!shapes.holdsTogether()) {
      throw new StrutworkException(
          "at this density the network falls apart into separate lumps. Raise the density, or use a"
              + " sheet or another surface.");
    }
    List<Shape> limits = Stream.of(room.cut(), space).flatMap(Optional::stream).toList();
    Box bounds = part.bounds().grown(cell.size().length());
    return new Built(
        DerivedShapes.as(FieldShape.Kind.SHEET, within(limits, shapes.material(bounds))),
        sheet.getSeals().stream().map(seal -> within(limits, seal(seal, shapes, bounds))).toList(),
        counted,
        map.cellSize(),
        network
            ? Optional.empty()
            : Optional.of(new Range(2 * reach.range().low(), 2 * reach.range().high())),
        () -> new SheetSizing(surface, network, counted, Progress.NONE).densityOf(reach));
  }

  /** The table of distances takes longer than all else, and most edits leave it as it was. */
  private CellDistances cellOf(SheetFill sheet, Vec3 size, Optional<Double> density) {
    Optional<Double> share = density.filter(any -> sheet.isNetwork());
    return inputs.remembered(
        sheet,
        List.of(sheet.getSurface(), String.valueOf(sheet.getFormula()), size, share),
        CellDistances.class,
        () -> Sheets.distances(sheet, size, share));
  }

  private static Thickness sized(SheetFill sheet, SheetSizing sizing, ScalarField density) {
    return Sheets.isEven(sheet) ? sizing.evenFor(density.at(Vec3.ZERO)) : sizing.gradedFor(density);
  }

  private Thickness given(SheetFill sheet, Map<GradedValue, GradedField> fields, Shape room) {
    GradedField wall = fields.get(GradedValue.WALL);
    return wall == null
        ? Thickness.of(sheet.isNetwork() ? 0 : sheet.getWall() / 2)
        : wall.thickness(room, progress).times(0.5);
  }

  private Shape seal(Seal seal, SheetShapes shapes, Box bounds) {
    Shape place =
        seal.getAt() instanceof FaceSet
            ? places.around(seal.getAt(), seal.getThickness())
            : places.of(seal.getAt());
    return DerivedShapes.intersection(
        place, shapes.side(seal.getSide() == SheetSide.A ? 1 : -1, bounds));
  }

  private static Shape within(List<Shape> limits, Shape shape) {
    return limits.stream()
        .reduce(shape, (inner, limit) -> DerivedShapes.intersection(limit, inner));
  }

  /**
   * A cylindrical map has no cells within its inner radius, which matters if the part goes there.
   */
  private static Optional<Shape> beyondInnerRadius(CellMap map, Shape part) {
    if (!(map instanceof CellMap.Cylindrical rings)
        || ScalarField.distanceFromLine(map.placement().origin(), map.placement().z())
                .rangeIn(part)
                .low()
            >= 0.99 * rings.innerRadius()) {
      return Optional.empty();
    }
    double far =
        part.bounds().diagonal() + part.bounds().centre().distanceTo(map.placement().origin());
    Shape bore =
        Shapes.cylinder(
            rings.innerRadius(),
            2 * far,
            Transform.translation(new Vec3(0, 0, -far)).then(map.placement()));
    return Optional.of(DerivedShapes.difference(Shapes.box(part.bounds().grown(far)), bore));
  }
}
