package org.strutwork.design.internal.compile;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.strutwork.core.Progress;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.internal.cell.CellLayout;
import org.strutwork.core.internal.lattice.LatticeOrder;
import org.strutwork.core.internal.lattice.Room;
import org.strutwork.core.internal.network.CellNetwork;
import org.strutwork.core.internal.network.FillNetwork;
import org.strutwork.core.internal.network.VoronoiNetwork;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.internal.elements.MapSettings;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.UnitCells;
import org.strutwork.design.internal.validation.SizeRules;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.Fill;
import org.strutwork.model.GradedValue;
import org.strutwork.model.MapKind;
import org.strutwork.model.TetrahedralFill;
import org.strutwork.model.VoronoiFill;
import org.strutwork.surfaces.internal.columns.ColumnMap;
import org.strutwork.surfaces.internal.tetrahedra.TetrahedralNetwork;

/**
 * Turns a fill into an order for its struts: the network, its room, and the density wanted there.
 */
record FillOrders(Design design, Inputs inputs, PlaceShapes places, Progress progress) {
  /** An order, and the gradations that it has yet to be given. */
  record Ordered(LatticeOrder order, Map<GradedValue, GradedField> fields) {}

  Ordered of(Fill fill, Shape part) {
    double scale = new PoreScale(design, inputs, progress).of(fill);
    Optional<ColumnMap> columns =
        fill instanceof CellFill cells && cells.getMap() == MapKind.FOLLOWING
            ? Optional.of(
                CellMaps.following(cells, MapSettings.of(cells).scaled(scale), part, places))
            : Optional.empty();
    Room room =
        new Rooms(places)
            .of(
                fill,
                part,
                columns.flatMap(map -> CellMaps.spaceOf(map, (CellFill) fill, part, places)));
    Shape counted = room.counted().orElse(part);
    Map<GradedValue, GradedField> fields =
        GradedField.allOf(
            fill.getGradations(),
            Optional.of(part),
            inputs,
            places,
            field -> field.rangeIn(counted));
    SizeRules.requireRoom(
        fill, Optional.ofNullable(fields.get(GradedValue.RADIUS)).map(GradedField::values));
    org.strutwork.core.lattice.Profile profile = Profiles.of(fill);
    Transform frame = Placements.frameOf(fill);
    Function<Shape, FillNetwork> network;
    if (fill instanceof CellFill cells) {
      CellLayout layout =
          columns.isPresent()
              ? columns.get().layout()
              : CellLayout.of(
                  CellMaps.regular(MapSettings.of(cells).scaled(scale), part, frame),
                  cells.isCurved());
      network =
          trims ->
              new CellNetwork(
                  UnitCells.of(cells), layout, profile, columns.isPresent() ? counted : trims);
    } else if (fill instanceof VoronoiFill foam) {
      ScalarField spacing = spacing(fields, scale * foam.getSpacing());
      network = trims -> VoronoiNetwork.of(foam.getSeed(), spacing, profile, trims, frame);
    } else {
      TetrahedralFill mesh = (TetrahedralFill) fill;
      ScalarField spacing = spacing(fields, scale * mesh.getSpacing());
      network =
          trims ->
              new TetrahedralNetwork(
                  part, frame, spacing, mesh.isDual(), mesh.getSeed(), profile, progress);
    }
    LatticeOrder order = LatticeOrder.fill(network, part, profile);
    order.confine(room);
    order.removeFloating(fill.isRemoveFloating());
    if (fill.isSurfaceNet()) {
      order.surfaceNet(profile);
    }
    GradedField.density(
            fill.getDensity(),
            fill.getMass(),
            fields.get(GradedValue.DENSITY),
            counted,
            design.getMaterial())
        .ifPresent(density -> order.grade(Quantity.DENSITY, density));
    return new Ordered(order, fields);
  }

  private static ScalarField spacing(Map<GradedValue, GradedField> fields, double usual) {
    GradedField graded = fields.get(GradedValue.SPACING);
    return graded == null ? ScalarField.constant(usual) : graded.value();
  }
}
