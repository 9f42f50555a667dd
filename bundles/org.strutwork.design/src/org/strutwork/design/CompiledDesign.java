package org.strutwork.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.shape.Shape;
import org.strutwork.model.Design;
import org.strutwork.model.Geometry;
import org.strutwork.model.Place;
import org.strutwork.model.Region;
import org.strutwork.model.Slicing;
import org.strutwork.slicer.SliceSettings;

/** A design's solid, and how it relates to the elements of the model. */
public final class CompiledDesign {
  private final Design design;
  private final Path file;
  private final String name;
  private final Solid solid;
  private final List<CompiledLattice> lattices;
  private final List<CompiledSheet> sheets;
  private final List<PlacedDesign> placed;
  private final Map<EObject, Shape> shapes;
  private final Map<Region, List<Shape>> copies;
  private final List<Finding> findings;

  CompiledDesign(
      Design design,
      Path file,
      String name,
      Solid solid,
      List<CompiledLattice> lattices,
      List<CompiledSheet> sheets,
      List<PlacedDesign> placed,
      Map<EObject, Shape> shapes,
      Map<Region, List<Shape>> copies,
      List<Finding> findings) {
    this.design = design;
    this.file = file;
    this.name = name;
    this.solid = solid;
    this.lattices = List.copyOf(lattices);
    this.sheets = List.copyOf(sheets);
    this.placed = List.copyOf(placed);
    this.shapes = Map.copyOf(shapes);
    this.copies = Map.copyOf(copies);
    this.findings = List.copyOf(findings);
  }

  /** The model itself, not a copy. The solid does not follow later changes to it. */
  public Design design() {
    return design;
  }

  public Path file() {
    return file;
  }

  /** The design's own name, or else its file's. */
  public String name() {
    return name;
  }

  public Solid solid() {
    return solid;
  }

  /** The fills and skeletons, in the design's order. */
  public List<CompiledLattice> lattices() {
    return lattices;
  }

  /**
   * The shape of a part, a region or a load's zone. It stays the same object from one compilation
   * to the next.
   */
  public Shape shapeOf(Geometry geometry) {
    return Objects.requireNonNull(shapes.get(geometry), "The geometry is of another design");
  }

  /**
   * The sheets and solid networks, in the design's order.
   *
   * @since 0.2
   */
  public List<CompiledSheet> sheets() {
    return sheets;
  }

  /**
   * What stands on the plate: the items of a build, or else this design alone.
   *
   * @since 0.2
   */
  public List<PlacedDesign> placed() {
    return placed;
  }

  /**
   * The design as it is used, which is what to weigh and to analyse. {@link #solid} has the
   * supports.
   *
   * @since 0.2
   */
  public CompiledDesign withoutSupports() {
    List<Body> bodies = new ArrayList<>(solid.bodies());
    if (!bodies.removeAll(placed.stream().flatMap(each -> each.supports().stream()).toList())) {
      return this;
    }
    List<PlacedDesign> bare =
        placed.stream()
            .map(
                each ->
                    new PlacedDesign(
                        each.label(), each.design(), each.item(), each.bounds(), Optional.empty()))
            .toList();
    return new CompiledDesign(
        design,
        file,
        name,
        new Solid(bodies, solid.threshold(), solid.nodeBulge()),
        lattices,
        sheets,
        bare,
        shapes,
        copies,
        findings);
  }

  /**
   * A region with all its copies; or a thin shape on some faces, whose surface is their triangles.
   *
   * @since 0.2
   */
  public Shape placeOf(Place place) {
    return Objects.requireNonNull(shapes.get(place), "The place is of another design");
  }

  /**
   * A region's copies, as they stand in the solid's bodies.
   *
   * @since 0.2
   */
  public List<Shape> copiesOf(Region region) {
    return Objects.requireNonNull(copies.get(region), "The region is of another design");
  }

  /** The fill or skeleton that gives some of the solid's segments. */
  public Optional<CompiledLattice> latticeOf(SegmentSource source) {
    return lattices.stream().filter(lattice -> lattice.source() == source).findFirst();
  }

  /** The warnings; a design with errors does not compile. */
  public List<Finding> findings() {
    return findings;
  }

  public SliceSettings sliceSettings() {
    Slicing slicing = design.getSlicing();
    return new SliceSettings(
        slicing.getLayerHeight(), slicing.getPixelSize(), slicing.getTolerance());
  }

  public double voxelSize() {
    return Objects.requireNonNullElse(
        design.getSlicing().getVoxelSize(), design.getSlicing().getPixelSize());
  }

  /**
   * How far the design's mesh may be from the true surface; 0 for every triangle of the grid.
   *
   * @since 0.2
   */
  public double meshTolerance() {
    return Objects.requireNonNullElse(design.getSlicing().getMeshTolerance(), 0.0);
  }
}
