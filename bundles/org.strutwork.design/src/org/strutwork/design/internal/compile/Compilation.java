package org.strutwork.design.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.Geometry;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.MeshGeometry;
import org.strutwork.model.Part;
import org.strutwork.model.Region;
import org.strutwork.model.RegionKind;
import org.strutwork.model.internal.support.Elements;

/**
 * One pass over a design that has no errors of its own. What goes wrong becomes a finding on the
 * element at fault.
 */
public final class Compilation {
  private final Design design;
  private final Inputs inputs;
  private final Findings findings;
  private final LatticeCompiler compiler;
  private final Progress progress;
  private final WallSurvey walls = new WallSurvey();
  private final Map<Geometry, Shape> shapes = new HashMap<>();
  private final List<Body> bodies = new ArrayList<>();
  private final List<CompiledLattice> lattices = new ArrayList<>();

  public Compilation(Design design, Inputs inputs, Findings findings, Progress progress) {
    this.design = design;
    this.inputs = inputs;
    this.findings = findings;
    this.progress = progress;
    compiler = new LatticeCompiler(design, inputs, findings, progress);
  }

  public void run() {
    for (Geometry geometry : Elements.outline(design, Geometry.class)) {
      findings.attempt(Code.FLAWED_FILE, geometry, () -> makeShape(geometry));
    }
    if (findings.hasErrors()) {
      return;
    }
    for (Part part : design.getParts()) {
      Enclosure enclosure = enclosure(part);
      walls.addPart(part, enclosure);
      gather(part.getLattices(), enclosure);
    }
    List<Region> regions = design.getRegions();
    Enclosure free =
        new Enclosure(
            Optional.empty(),
            0,
            OptionalDouble.empty(),
            shapes(regions, RegionKind.SOLID),
            shapes(regions, RegionKind.EMPTY),
            List.of());
    walls.add(free.body(List.of()));
    gather(design.getSkeletons(), free);
    if (bodies.isEmpty() && !findings.hasErrors()) {
      findings.error(
          Code.EMPTY, design, null, "it has no material. Add struts, a skin or a solid region.");
    }
    if (!findings.hasErrors()) {
      walls.report(design, inputs, findings, progress);
    }
  }

  public Solid solid() {
    return new Solid(bodies, design.getThreshold(), design.getNodeBulge());
  }

  public List<CompiledLattice> lattices() {
    return lattices;
  }

  public Map<Geometry, Shape> shapes() {
    return new HashMap<>(shapes);
  }

  private void makeShape(Geometry geometry) {
    Shape shape = inputs.shape(geometry, findings.warnings(geometry));
    shapes.put(geometry, shape);
    walls.own(shape, geometry.eContainer());
    if (geometry instanceof MeshGeometry mesh
        && mesh.eContainer() instanceof Part
        && mesh.getUnit() == FileUnit.AUTO
        && mesh.getScale() == 1) {
      inputs
          .part(inputs.resolve(mesh.getFile()), said -> {})
          .mesh()
          .unitHint()
          .ifPresent(
              hint -> findings.warn(Code.SUSPECT_UNIT, mesh, Literals.MESH_GEOMETRY__UNIT, hint));
    }
  }

  private Enclosure enclosure(Part part) {
    Shape shape = Objects.requireNonNull(shapes.get(part.getGeometry()));
    List<Region> regions = new ArrayList<>(part.getRegions());
    List<Shape> solid = shapes(regions, RegionKind.SOLID);
    for (Region region : regions) {
      if (!shapeOf(region).bounds().intersects(shape.bounds())) {
        findings.warn(
            Code.EMPTY,
            region,
            null,
            "it lies outside its part, and does nothing. Move it, or remove it.");
      }
    }
    regions.addAll(design.getRegions());
    List<Shape> empty = shapes(regions, RegionKind.EMPTY);
    OptionalDouble fillet =
        part.getFillet() == null ? OptionalDouble.empty() : OptionalDouble.of(part.getFillet());
    return new Enclosure(
        Optional.of(shape),
        part.isSolid() ? Double.POSITIVE_INFINITY : part.getSkin(),
        fillet,
        solid,
        empty,
        shapes(regions, RegionKind.OPEN));
  }

  private List<Shape> shapes(List<Region> regions, RegionKind kind) {
    return regions.stream().filter(region -> region.getKeep() == kind).map(this::shapeOf).toList();
  }

  private Shape shapeOf(Region region) {
    return Objects.requireNonNull(shapes.get(region.getGeometry()));
  }

  /** Lattices in the same enclosure make one body, so that their fields blend. */
  private void gather(List<? extends Lattice> elements, Enclosure enclosure) {
    List<SegmentSource> struts = new ArrayList<>();
    for (Lattice element : elements) {
      findings.attempt(
          Code.CANNOT_BUILD,
          element,
          () -> {
            for (LatticeCompiler.Piece piece : compiler.compile(element, enclosure)) {
              piece.lattice().ifPresent(lattices::add);
              if (piece.enclosure() == enclosure) {
                struts.addAll(piece.sources());
              } else if (!piece.sources().isEmpty()) {
                bodies.add(piece.enclosure().body(piece.sources()));
              }
              if (!piece.material().isEmpty()) {
                Body material = piece.enclosure().bodyOf(piece.material());
                bodies.add(material);
                walls.add(material);
                piece.material().forEach(shape -> walls.own(shape, element));
              }
            }
          });
    }
    if (!struts.isEmpty() || enclosure.skin() > 0 || !enclosure.solid().isEmpty()) {
      bodies.add(enclosure.body(struts));
    }
  }
}
