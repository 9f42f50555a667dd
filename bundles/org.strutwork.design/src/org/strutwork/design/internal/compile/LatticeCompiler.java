package org.strutwork.design.internal.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Segment;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.lattice.GeneratedLattice;
import org.strutwork.core.internal.lattice.LatticeOrder;
import org.strutwork.core.internal.member.Member;
import org.strutwork.core.internal.trim.Removals;
import org.strutwork.core.lattice.Beam;
import org.strutwork.core.lattice.Quantity;
import org.strutwork.core.lattice.Range;
import org.strutwork.core.lattice.ScalarField;
import org.strutwork.core.shape.Shape;
import org.strutwork.core.shape.Shapes;
import org.strutwork.core.skeleton.Skeleton;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.internal.elements.ImportedGroup;
import org.strutwork.design.internal.elements.Placements;
import org.strutwork.design.internal.elements.Profiles;
import org.strutwork.design.internal.elements.StrutFaults;
import org.strutwork.design.internal.validation.DensityRules;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.design.internal.validation.ImportRules;
import org.strutwork.design.internal.validation.LengthRules;
import org.strutwork.design.internal.validation.RemovalRules;
import org.strutwork.design.internal.validation.SizeRules;
import org.strutwork.model.Design;
import org.strutwork.model.ExplicitSkeleton;
import org.strutwork.model.Fill;
import org.strutwork.model.Gradation;
import org.strutwork.model.GradedValue;
import org.strutwork.model.ImportedSkeleton;
import org.strutwork.model.Lattice;
import org.strutwork.model.Part;
import org.strutwork.model.SampleSource;
import org.strutwork.model.Trim;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.MaterialProperties;

/** Makes the struts of a fill or a skeleton, with its trimming and gradations. */
final class LatticeCompiler {
  /**
   * A ball is a strut so short, as a share of its radius, that its two round ends are all there is.
   */
  private static final double BALL_LENGTH = 1e-3;

  private final Design design;
  private final Inputs inputs;
  private final PlaceShapes places;
  private final Findings findings;
  private final SizeRules sizes;
  private final Progress progress;

  /** What an element adds to the design within one enclosure. */
  record Piece(
      Enclosure enclosure,
      Optional<CompiledLattice> lattice,
      List<SegmentSource> sources,
      List<Shape> material) {}

  /**
   * A lattice with no tie to the model, which can therefore be kept from one compilation to the
   * next.
   */
  private record Built(
      org.strutwork.core.lattice.Lattice struts,
      Map<GradedValue, GradedField> fields,
      Removals removals) {
    Optional<ScalarField> shade() {
      return fields.values().stream().findFirst().map(GradedField::shade);
    }

    Optional<Range> gradedRadii() {
      return Optional.ofNullable(fields.get(GradedValue.RADIUS)).map(GradedField::values);
    }
  }

  LatticeCompiler(
      Design design, Inputs inputs, PlaceShapes places, Findings findings, Progress progress) {
    this.places = places;
    this.design = design;
    this.inputs = inputs;
    this.findings = findings;
    this.progress = progress;
    sizes = new SizeRules(design, findings);
  }

  List<Piece> compile(Lattice element, Enclosure enclosure) {
    progress.checkCancelled();
    if (element instanceof ImportedSkeleton imported) {
      return imported(imported, enclosure);
    }
    if (element instanceof ExplicitSkeleton skeleton) {
      List<Beam> beams = SkeletonBeams.of(skeleton);
      sizes.checkListed(skeleton, beams);
      if (beams.isEmpty()) {
        return List.of();
      }
      Built built =
          listed(
              skeleton,
              SkeletonBeams.members(skeleton, beams),
              enclosure,
              () -> SkeletonBeams.ends(beams));
      lengthRules(built).check(StrutFaults.withLength(skeleton), beams);
      return List.of(piece(element, enclosure, built));
    }
    Fill fill = (Fill) element;
    Shape part = enclosure.part().orElseThrow();
    sizes.checkFill(fill, part.bounds());
    Built built = cached(fill, 0, enclosure, () -> fill(fill, enclosure));
    sizes.requireCountable(fill, built.struts.estimatedCount(), part);
    return List.of(piece(fill, enclosure, built));
  }

  private Piece piece(Lattice element, Enclosure enclosure, Built built) {
    sizes.checkBuilt(element, built.struts, built.gradedRadii());
    RemovalRules.check(element, built.removals, findings);
    DensityRules.check(element, built.struts, findings);
    Box reach = built.struts.segments().reach();
    if (enclosure.part().isPresent() && !enclosure.part().get().bounds().intersects(reach)) {
      findings.warn(
          Code.EMPTY,
          element,
          null,
          "it lies outside its part, which trims all of it away. Move it, or check its unit.");
    }
    for (SampleSource source : Elements.outline(element, SampleSource.class)) {
      inputs
          .samples(source, findings.warnings(source))
          .checkCovers(
              Placements.frameOf(source)
                  .inverse()
                  .apply(enclosure.part().map(Shape::bounds).orElse(reach)),
              source,
              findings);
    }
    CompiledLattice lattice =
        new CompiledLattice(
            element, built.struts, built.struts.segments(), enclosure.part(), built.shade());
    return new Piece(enclosure, Optional.of(lattice), List.of(lattice.source()), List.of());
  }

  private LengthRules lengthRules(Built built) {
    return new LengthRules(design, findings, built.struts, built.gradedRadii());
  }

  private Built cached(Lattice element, int piece, Enclosure enclosure, Supplier<Built> work) {
    boolean byMass = element instanceof Fill fill && fill.getMass() != null;
    List<Object> dependencies =
        List.of(
            enclosure.part(),
            enclosure.skin(),
            enclosure.solid(),
            enclosure.empty(),
            enclosure.open(),
            design.getThreshold(),
            design.getNodeBulge(),
            places.usedBy(element),
            Elements.partOf(element).map(part -> Objects.requireNonNullElse(part.getCore(), 0.0)),
            byMass ? MaterialProperties.of(design.getMaterial()).density() : 0);
    return inputs.cached(element, piece, dependencies, Built.class, work);
  }

  private Built fill(Fill fill, Enclosure enclosure) {
    FillOrders.Ordered ordered =
        new FillOrders(design, inputs, places, progress).of(fill, enclosure.part().orElseThrow());
    return build(ordered.order(), fill, ordered.fields(), enclosure);
  }

  private List<Piece> imported(ImportedSkeleton element, Enclosure enclosure) {
    Import file = inputs.placed(element, findings.warnings(element));
    new ImportRules(element, design, findings).check(file.groups(), !file.triangles().isEmpty());
    List<Piece> pieces = new ArrayList<>();
    for (int index = 0; index < file.groups().size(); index++) {
      ImportedGroup group = file.groups().get(index);
      boolean ownClip =
          group.keepOutside().isPresent()
              || group.keepInside().isPresent() && enclosure.part().isEmpty();
      Enclosure around =
          ownClip ? enclosure.clipped(group.keepInside(), group.keepOutside()) : enclosure;
      if (group.keepInside().isPresent() && enclosure.part().isPresent()) {
        findings.warn(
            Code.FLAWED_FILE,
            element,
            null,
            "the part trims it in place of the file's clipping mesh. To keep that, move it out of"
                + " the part.");
      }
      if (!group.beams().isEmpty()) {
        Built built =
            cached(
                element,
                index,
                around,
                () -> listed(element, Member.allOf(group.beams()), around, file::ends));
        lengthRules(built).check(element, group.skeleton());
        pieces.add(piece(element, around, built));
      }
      if (element.isFileRadii() && !group.skeleton().balls().isEmpty()) {
        pieces.add(balls(group.skeleton(), around));
      }
    }
    pieces.add(new Piece(enclosure, Optional.empty(), List.of(), file.triangles()));
    return pieces;
  }

  /**
   * As struts, balls cost only where they are; but only a pure union leaves such a strut its
   * radius.
   */
  private Piece balls(Skeleton skeleton, Enclosure enclosure) {
    if (design.getNodeBulge() > 0) {
      return new Piece(
          enclosure,
          Optional.empty(),
          List.of(),
          skeleton.balls().stream()
              .map(ball -> Shapes.sphere(ball.radius(), skeleton.node(ball.node())))
              .toList());
    }
    List<Segment> segments = new ArrayList<>();
    for (Skeleton.Ball ball : skeleton.balls()) {
      Vec3 half = new Vec3(0, 0, BALL_LENGTH * ball.radius() / 2);
      Vec3 centre = skeleton.node(ball.node());
      segments.add(
          Segment.ofRadius(
              centre.minus(half), centre.plus(half), ball.radius(), design.getThreshold()));
    }
    return new Piece(enclosure, Optional.empty(), List.of(SegmentSource.of(segments)), List.of());
  }

  /** Gradations span the part or, with none, all {@code nodes} of the element. */
  private Built listed(
      org.strutwork.model.Skeleton element,
      List<Member> beams,
      Enclosure enclosure,
      Supplier<List<Vec3>> nodes) {
    LatticeOrder builder = LatticeOrder.of(beams);
    builder.removeFloating(element.isRemoveFloating());
    enclosure.part().ifPresent(builder::within);
    Function<ScalarField, Range> survey =
        field ->
            element.eContainer() instanceof Part
                ? field.rangeIn(enclosure.part().orElseThrow())
                : field.rangeAt(nodes.get());
    return build(
        builder,
        element,
        GradedField.allOf(element.getGradations(), enclosure.part(), inputs, places, survey),
        enclosure);
  }

  private Built build(
      LatticeOrder builder,
      Lattice element,
      Map<GradedValue, GradedField> fields,
      Enclosure enclosure) {
    for (Gradation gradation : element.getGradations()) {
      ScalarField value = Objects.requireNonNull(fields.get(gradation.getTarget())).value();
      switch (gradation.getTarget()) {
        case BLEND -> builder.blend(Profiles.of(gradation.getProfile()), value);
        case RADIUS, SUPPORT, YA, YB, THETA1, THETA2 ->
            builder.grade(Quantity.valueOf(gradation.getTarget().name()), value);
        case DENSITY, SPACING, WALL, SKIN -> {
          // The fill has taken the first two, and validation has refused the others.
        }
      }
    }
    builder.wholeStruts(element.getTrim() == Trim.WHOLE);
    builder.removeDangling(element.isRemoveDangling());
    builder.roundEnds(element.isRoundEnds());
    builder.skin(enclosure.skin(), enclosure.open());
    builder.regions(enclosure.solid(), enclosure.empty());
    GeneratedLattice struts =
        (GeneratedLattice) builder.build(design.getThreshold(), design.getNodeBulge(), progress);
    return new Built(struts, fields, struts.removals(false, progress));
  }
}
