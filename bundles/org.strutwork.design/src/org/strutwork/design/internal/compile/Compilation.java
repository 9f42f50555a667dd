package org.strutwork.design.internal.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.shape.Shape;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.CompiledSheet;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.PlacedDesign;
import org.strutwork.design.internal.elements.Skins;
import org.strutwork.design.internal.support.SupportSearch;
import org.strutwork.design.internal.support.SupportSet;
import org.strutwork.design.internal.support.VoidFilling;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.model.Design;
import org.strutwork.model.DrainGeometry;
import org.strutwork.model.FaceSet;
import org.strutwork.model.FileUnit;
import org.strutwork.model.Geometry;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.MeshGeometry;
import org.strutwork.model.Part;
import org.strutwork.model.Region;
import org.strutwork.model.RegionKind;
import org.strutwork.model.SheetFill;
import org.strutwork.model.Slicing;
import org.strutwork.model.SupportStyle;
import org.strutwork.model.WallGeometry;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.slicer.SliceSettings;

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
  private final PlaceShapes places;
  private final Map<EObject, Shape> shapes = new HashMap<>();
  private final Map<Region, List<Shape>> copies = new HashMap<>();
  private final List<CompiledSheet> sheets = new ArrayList<>();
  private final List<PlacedDesign> placed = new ArrayList<>();
  private final List<Body> bodies = new ArrayList<>();
  private final List<CompiledLattice> lattices = new ArrayList<>();

  private record Plugs(List<Body> bodies) {}

  public Compilation(Design design, Inputs inputs, Findings findings, Progress progress) {
    this.design = design;
    this.inputs = inputs;
    this.findings = findings;
    this.progress = progress;
    places = new PlaceShapes(inputs, findings);
    compiler = new LatticeCompiler(design, inputs, places, findings, progress);
  }

  public void run() {
    if (design.getItems().isEmpty()) {
      compileContents();
      if (!findings.hasErrors() && design.getPrintability().getFillVoids() > 0) {
        findings.attempt(Code.CANNOT_BUILD, design.getPrintability(), this::fillVoids);
      }
      if (!findings.hasErrors()) {
        findings.attempt(Code.CANNOT_BUILD, design.getSupports(), this::support);
      }
      return;
    }
    for (BuildCompiler.Copy copy :
        new BuildCompiler(design, inputs, findings, progress).compile()) {
      bodies.addAll(copy.bodies());
      lattices.addAll(copy.lattices());
      sheets.addAll(copy.sheets());
      placed.add(copy.placed());
    }
  }

  private SliceSettings slices() {
    Slicing slicing = design.getSlicing();
    return new SliceSettings(
        slicing.getLayerHeight(), slicing.getPixelSize(), slicing.getTolerance());
  }

  private void fillVoids() {
    double largest = design.getPrintability().getFillVoids();
    bodies.addAll(
        inputs.cachedForSlices(
                design,
                Plugs.class,
                () -> new Plugs(new VoidFilling(solid(), slices(), progress).run(largest)))
            .bodies);
  }

  private void support() {
    SupportSet set =
        design.getSupports().getStyle() == SupportStyle.NONE
            ? SupportSet.NONE
            : inputs.cachedForSlices(
                design,
                SupportSet.class,
                () ->
                    new SupportSearch(solid(), lattices, slices(), progress)
                        .run(design.getSupports(), design.getPrintability()));
    Optional<Body> supports = set.body(Vec3.ZERO, design.getThreshold());
    supports.ifPresent(bodies::add);
    placed.add(
        new PlacedDesign(
            inputs.nameOf(design), design, Optional.empty(), solid().reach(), supports));
  }

  public List<PlacedDesign> placed() {
    return placed;
  }

  private void compileContents() {
    makeShapes();
    if (findings.hasErrors()) {
      return;
    }
    for (Part part : design.getParts()) {
      findings.attempt(Code.CANNOT_BUILD, part, () -> build(part));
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

  public List<CompiledSheet> sheets() {
    return sheets;
  }

  /** Of each geometry and each place. */
  public Map<EObject, Shape> shapes() {
    return new HashMap<>(shapes);
  }

  public Map<Region, List<Shape>> copies() {
    return copies;
  }

  /** Files first, then faces, then what follows from those, so that each fault is told once. */
  private void makeShapes() {
    Map<Boolean, List<Geometry>> derived =
        Elements.outline(design, Geometry.class).stream()
            .collect(
                Collectors.partitioningBy(
                    each -> each instanceof WallGeometry || each instanceof DrainGeometry));
    derived
        .getOrDefault(false, List.of())
        .forEach(each -> findings.attempt(Code.FLAWED_FILE, each, () -> makeShape(each)));
    if (!findings.hasErrors()) {
      Elements.outline(design, FaceSet.class)
          .forEach(
              each ->
                  findings.attempt(
                      Code.MISSING_FACE, each, () -> shapes.put(each, places.of(each))));
    }
    if (!findings.hasErrors()) {
      derived
          .getOrDefault(true, List.of())
          .forEach(each -> findings.attempt(Code.CANNOT_BUILD, each, () -> makeShape(each)));
    }
  }

  private void build(Part part) {
    Enclosure enclosure = enclosure(part);
    walls.addPart(part, enclosure);
    SheetCompiler sheetCompiler = new SheetCompiler(design, inputs, places, findings, progress);
    List<Shape> material = new ArrayList<>();
    for (SheetFill sheet : part.getSheets()) {
      findings.attempt(
          Code.CANNOT_BUILD,
          sheet,
          () -> {
            SheetCompiler.Built built =
                sheetCompiler.compile(sheet, enclosure.part().orElseThrow());
            sheets.add(built.of(sheet));
            material.add(built.material());
            material.addAll(built.seals());
          });
    }
    gather(part.getLattices(), enclosure.with(material));
  }

  private void makeShape(Geometry geometry) {
    shapes.put(geometry, places.of(geometry));
    if (geometry.eContainer() instanceof Region region) {
      shapes.put(region, places.of(geometry));
      copies.put(region, places.copiesOf(region));
      places.copiesOf(region).forEach(copy -> walls.own(copy, region));
    }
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
    Shape shape = places.of(part.getGeometry());
    List<Region> regions = new ArrayList<>(part.getRegions());
    List<Shape> solid = new ArrayList<>(shapes(regions, RegionKind.SOLID));
    solid.addAll(new PartWalls(inputs, places, progress).of(part, shape));
    for (Region region : regions) {
      if (region.getKeep() != RegionKind.MARK
          && !places.of(region).bounds().intersects(shape.bounds())) {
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
    List<Shape> open = new ArrayList<>(shapes(regions, RegionKind.OPEN));
    if (part.getOpenOn() instanceof Region region
        && !(regions.contains(region) && region.getKeep() == RegionKind.OPEN)) {
      open.addAll(places.copiesOf(region));
    }
    return new Enclosure(
        Optional.of(shape),
        part.isSolid() ? Double.POSITIVE_INFINITY : Skins.isUneven(part) ? 0 : part.getSkin(),
        fillet,
        solid,
        empty,
        open);
  }

  private List<Shape> shapes(List<Region> regions, RegionKind kind) {
    return regions.stream()
        .filter(region -> region.getKeep() == kind)
        .flatMap(region -> places.copiesOf(region).stream())
        .toList();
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
