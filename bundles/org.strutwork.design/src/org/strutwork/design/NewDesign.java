package org.strutwork.design;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.skeleton.BeamLattice;
import org.strutwork.design.internal.compile.Inputs;
import org.strutwork.design.internal.elements.FillKinds;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.formats.PartMesh;
import org.strutwork.model.BoxGeometry;
import org.strutwork.model.CellFill;
import org.strutwork.model.CellType;
import org.strutwork.model.Design;
import org.strutwork.model.FileUnit;
import org.strutwork.model.Fill;
import org.strutwork.model.Geometry;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Lattice;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.MeshGeometry;
import org.strutwork.model.Part;
import org.strutwork.model.Profile;
import org.strutwork.model.RadiusSegment;
import org.strutwork.model.SheetFill;
import org.strutwork.model.Source;
import org.strutwork.model.SurfaceType;
import org.strutwork.model.internal.meta.Values;
import org.strutwork.model.internal.support.Elements;

/**
 * A first design from a part, a skeleton file or a box. What is not chosen suits the source's size.
 */
public final class NewDesign {
  private static final LatticeFactory FACTORY = LatticeFactory.eINSTANCE;

  private final Design design = Elements.newDesign();
  private final Lattice lattice;
  private final Optional<Path> input;
  private Optional<SurfaceType> surface = Optional.empty();
  private Optional<Double> wall = Optional.empty();
  private boolean radiusChosen;
  private boolean cellSizeChosen;
  private boolean bulgeChosen;

  private NewDesign(Lattice lattice, String id, Optional<Path> input) {
    this.lattice = lattice;
    this.input = input;
    lattice.setId(id);
  }

  public static NewDesign ofPart(Path file, FileUnit unit) {
    MeshGeometry mesh = FACTORY.createMeshGeometry();
    mesh.setUnit(unit);
    return filled(mesh, Optional.of(file));
  }

  /** A filled box that starts at the origin. */
  public static NewDesign ofBox(Vec3 size) {
    BoxGeometry box = FACTORY.createBoxGeometry();
    box.setSize(size);
    return filled(box, Optional.empty());
  }

  public static NewDesign ofStruts(Path file, FileUnit unit) {
    ImportedSkeleton skeleton = FACTORY.createImportedSkeleton();
    skeleton.setUnit(unit);
    NewDesign recipe = new NewDesign(skeleton, "struts", Optional.of(file));
    recipe.design.getSkeletons().add(skeleton);
    return recipe;
  }

  private static NewDesign filled(Geometry geometry, Optional<Path> input) {
    NewDesign recipe = new NewDesign(FACTORY.createCellFill(), "fill", input);
    Part part = FACTORY.createPart();
    part.setId("part");
    part.setGeometry(geometry);
    part.getLattices().add(recipe.lattice);
    recipe.design.getParts().add(part);
    return recipe;
  }

  public NewDesign cell(CellType cell) {
    fill("A cell").setCell(cell);
    return this;
  }

  /**
   * A sheet along this surface, instead of struts.
   *
   * @since 0.2
   */
  public NewDesign sheet(SurfaceType type) {
    fill("A sheet");
    surface = Optional.of(type);
    return this;
  }

  /**
   * A sheet's thickness.
   *
   * @since 0.2
   */
  public NewDesign wall(double thickness) {
    wall = Optional.of(thickness);
    // It needs the pixels that a strut as thick would.
    return radius(thickness / 2);
  }

  public NewDesign cellSize(Vec3 size) {
    fill("A cell size").setCellSize(size);
    cellSizeChosen = true;
    return this;
  }

  /** For a skeleton file, this is the radius of struts that have none of their own. */
  public NewDesign radius(double radius) {
    lattice.setRadius(radius);
    radiusChosen = true;
    return this;
  }

  public NewDesign density(double density) {
    fill("A target density").setDensity(density);
    return this;
  }

  /** Radii at even steps along each strut. */
  public NewDesign profile(double... radii) {
    Profile profile = FACTORY.createProfile();
    profile.setId("profile");
    profile
        .getSegments()
        .addAll(Profiles.segmentsOf(org.strutwork.core.lattice.Profile.through(radii)));
    design.getProfiles().add(profile);
    lattice.setProfile(profile);
    if (lattice instanceof ImportedSkeleton skeleton) {
      skeleton.setFileRadii(false);
    }
    return this;
  }

  /** A value that runs from one number to another across the range of a source, which it keeps. */
  public NewDesign grade(GradedValue target, Source source, double from, double to) {
    Gradation gradation = FACTORY.createGradation();
    gradation.setTarget(target);
    gradation.setId("grade");
    gradation.setSource(source);
    gradation.setFrom(from);
    gradation.setTo(to);
    lattice.getGradations().add(gradation);
    return this;
  }

  public NewDesign skin(double thickness) {
    ((Part) fill("A skin").eContainer()).setSkin(thickness);
    return this;
  }

  public NewDesign threshold(double threshold) {
    design.setThreshold(threshold);
    return this;
  }

  public NewDesign nodeBulge(double nodeBulge) {
    design.setNodeBulge(nodeBulge);
    bulgeChosen = true;
    return this;
  }

  /**
   * The design as it is to be saved at {@code file}. This reads the source, but neither validates
   * nor saves.
   */
  public Design create(Path file, DesignCompiler compiler) {
    Inputs inputs = compiler.inputs(file);
    if (lattice instanceof ImportedSkeleton skeleton) {
      skeleton.setFile(pathFrom(file));
      suit(skeleton, inputs.beams(input.orElseThrow(), warning -> {}));
    } else if (design.getParts().get(0).getGeometry() instanceof MeshGeometry mesh) {
      mesh.setFile(pathFrom(file));
      suit(size(mesh, inputs));
    } else {
      suit(((BoxGeometry) design.getParts().get(0).getGeometry()).getSize());
    }
    Design made = EcoreUtil.copy(design);
    if (surface.isPresent()) {
      SheetFill sheet =
          FillKinds.toSheet(Elements.outline(made, CellFill.class).get(0), surface.get());
      wall.ifPresent(sheet::setWall);
    }
    return made;
  }

  /** That of the solid, without fins and negative volumes. Validation reports a mesh with none. */
  private Vec3 size(MeshGeometry mesh, Inputs inputs) {
    PartMesh part = inputs.part(input.orElseThrow(), warning -> {}).mesh();
    try {
      return inputs.shape(mesh, warning -> {}).bounds().size();
    } catch (StrutworkException noInside) {
      return part.material().bounds().size().times(Placements.factor(mesh.getUnit(), part));
    }
  }

  private String pathFrom(Path file) {
    return DesignFiles.relativePath(file, input.orElseThrow());
  }

  private CellFill fill(String what) {
    if (lattice instanceof CellFill fill) {
      return fill;
    }
    throw new StrutworkException(
        what + " applies to a filled part or box, not to a file of struts.");
  }

  private void suit(Vec3 partSize) {
    CellFill fill = (CellFill) lattice;
    double longest = Arrays.stream(Values.numbers(partSize)).max().orElseThrow();
    if (!cellSizeChosen && longest > 0 && (longest < 10 || longest > 500)) {
      double size = roundedDown(longest / (longest < 10 ? 4 : 50));
      fill.setCellSize(new Vec3(size, size, size));
    }
    // A usual wall is as thick as a usual strut's radius.
    suitRadius(
        Arrays.stream(Values.numbers(fill.getCellSize())).min().orElseThrow()
            / (surface.isPresent() ? 20 : 10));
  }

  private void suit(ImportedSkeleton skeleton, BeamLattice beams) {
    if (beams.exactUnion() && !bulgeChosen) {
      design.setNodeBulge(0);
    }
    if (beams.strutCount() > 0) {
      var struts =
          beams.groups().stream()
              .map(BeamLattice.Group::skeleton)
              .filter(each -> each.strutCount() > 0)
              .findFirst()
              .orElseThrow();
      double unit = Placements.factor(skeleton.getUnit());
      int middle = struts.strutCount() / 2;
      switch (skeleton.isFileRadii()
          ? struts.sizing()
          : org.strutwork.core.skeleton.Skeleton.Sizing.NONE) {
        case NONE ->
            suitRadius(roundedDown(unit * struts.start(middle).distanceTo(struts.end(middle)) / 8));
        case RADII -> suitSlicing(unit * struts.startRadius(middle));
        case WEIGHT_CURVES -> suitSlicing(unit * struts.weightCurve(middle).support() / 2);
      }
    }
  }

  private void suitRadius(double usual) {
    boolean sizedOtherwise =
        lattice.getProfile() != null
            || lattice.getGradations().stream()
                .map(Gradation::getTarget)
                .anyMatch(target -> target == GradedValue.RADIUS || target == GradedValue.DENSITY)
            || lattice instanceof Fill fill && fill.getDensity() != null;
    if (!radiusChosen && !sizedOtherwise && usual > 0) {
      lattice.setRadius(Values.rounded(usual, 3));
    }
    DoubleStream graded =
        lattice.getGradations().stream()
            .filter(each -> each.getTarget() == GradedValue.RADIUS)
            .flatMapToDouble(each -> DoubleStream.of(each.getFrom(), each.getTo()));
    DoubleStream shaped =
        Elements.outline(design, RadiusSegment.class).stream()
            .flatMapToDouble(each -> DoubleStream.of(each.getStart(), each.getEnd()));
    suitSlicing(
        DoubleStream.concat(graded, shaped)
            .min()
            .orElse(sizedOtherwise ? usual : lattice.getRadius()));
  }

  /** The usual 0.1 mm stands unless it is far too coarse or too fine for the struts. */
  private void suitSlicing(double radius) {
    if (radius > 0 && (radius < 0.15 || radius > 2)) {
      design.getSlicing().setPixelSize(roundedDown(radius / (radius > 2 ? 10 : 3)));
      design.getSlicing().setLayerHeight(design.getSlicing().getPixelSize());
    }
  }

  /** The largest of 1, 2 or 5 times a power of ten that does not exceed the value. */
  private static double roundedDown(double value) {
    double decade = Math.pow(10, Math.floor(Math.log10(value)));
    return Values.rounded(decade * (value >= 5 * decade ? 5 : value >= 2 * decade ? 2 : 1), 1);
  }
}
