package org.strutwork.cli.internal.render;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.cli.internal.frame.Words;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.ModelScene;
import org.strutwork.render.internal.ModelScene.Element;
import org.strutwork.render.internal.Preview;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.Section;
import org.strutwork.render.internal.preview.ColourBy;
import org.strutwork.render.internal.preview.Previews;
import org.strutwork.slicer.Slicer;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of a picture in three dimensions, and the scene that they make of a design. */
final class ModelOptions {
  /** The same as the workbench's normal preview quality. */
  private static final int TRIANGLE_BUDGET = 4_000_000;

  /** A voxel size that is asked for may take this many, which need about a gigabyte. */
  private static final int MOST_TRIANGLES = 30_000_000;

  private Optional<Camera> direction = Optional.empty();
  private Optional<Function<Box, Section>> section = Optional.empty();

  @Option(
      names = "--show",
      paramLabel = "WHAT",
      split = ",",
      order = 11,
      description = "Any of lattice, skeleton, part and grid (default: lattice,part,grid).")
  private Set<Element> shown = new LinkedHashSet<>();

  @Option(
      names = {"--colour", "--color"},
      paramLabel = "BY",
      order = 12,
      description = "Colour by radius or gradation.")
  private ColourBy colours = ColourBy.NOTHING;

  @Option(names = "--flip", order = 14, description = "Keep the other side of the section.")
  private boolean flipped;

  @Option(
      names = "--voxel",
      paramLabel = "S",
      order = 15,
      converter = NumberArgument.Positive.class,
      description = "Mesh on this grid (default: as fine as 4 million triangles allow).")
  private Optional<Double> voxel = Optional.empty();

  @Option(
      names = "--draft",
      order = 16,
      description = "Draw struts as plain rods, without meshing. It is much quicker.")
  private boolean draft;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      order = 10,
      description =
          "isometric (the default), front, back, left, right, top, bottom, or AZIMUTH,ELEVATION.")
  void setView(String text) {
    for (Camera.Standard standard : Camera.Standard.values()) {
      if (standard.name().equalsIgnoreCase(text)) {
        direction = Optional.of(standard.camera());
        return;
      }
    }
    String[] angles = text.split(",", -1);
    if (angles.length != 2 || Math.abs(number("--view", angles[1])) > 90) {
      throw new UsageException(
          "--view takes isometric, front, back, left, right, top, bottom, or an azimuth and an"
              + " elevation from -90 to 90 such as 30,20, not '"
              + text
              + "'.");
    }
    direction =
        Optional.of(
            new Camera(Vec3.ZERO, number("--view", angles[0]), number("--view", angles[1]), 1));
  }

  @Option(
      names = "--section",
      paramLabel = "x|y|z[:AT]",
      order = 13,
      description = "Cut across an axis, in the middle or at a position.")
  void setSection(String text) {
    String[] words = text.toLowerCase(Locale.ROOT).split(":", 2);
    int axis = List.of("x", "y", "z").indexOf(words[0]);
    if (axis < 0) {
      throw new UsageException(
          "--section takes x, y or z, or one such as z:12.5, not '" + text + "'.");
    }
    Optional<Double> position =
        words.length > 1 ? Optional.of(number("--section", words[1])) : Optional.empty();
    section =
        Optional.of(bounds -> new Section(axis, position.orElse(bounds.centre().get(axis)), true));
  }

  /** Whether any of these options was given. */
  boolean isSet() {
    return direction.isPresent()
        || section.isPresent()
        || !shown.isEmpty()
        || colours != ColourBy.NOTHING
        || flipped
        || voxel.isPresent()
        || draft;
  }

  Scene scene(
      CompiledDesign design, PictureOptions picture, BackendOptions backend, Terminal terminal) {
    if (draft && voxel.isPresent()) {
      throw new UsageException("--draft makes no mesh, so it cannot go with --voxel.");
    }
    if (flipped && section.isEmpty()) {
      throw new UsageException("--flip turns a section round, so it needs --section.");
    }
    if (colours == ColourBy.GRADATION
        && design.lattices().stream().allMatch(lattice -> lattice.shade().isEmpty())) {
      terminal.warn("the design has no gradation, so all struts are grey.");
    }
    Set<Element> elements =
        shown.isEmpty() ? Set.of(Element.LATTICE, Element.PART, Element.GRID) : shown;
    Preview preview =
        Previews.draft(
            design.solid(),
            source -> design.latticeOf(source).map(CompiledLattice::struts),
            TRIANGLE_BUDGET,
            terminal.progress("Drafting"));
    if (preview.bounds().isEmpty()) {
      throw StrutworkException.in(design.file(), "The design has no material to draw.");
    }
    if (!preview.complete()) {
      terminal.warn("there are too many struts to draw them all, so the picture shows only some.");
    }
    if (!draft && (preview.complete() || voxel.isPresent()) && elements.contains(Element.LATTICE)) {
      preview = meshed(design.solid(), preview, backend, terminal);
    }
    Camera camera = direction.orElse(Camera.Standard.ISOMETRIC.camera());
    Optional<Section> plane = sectionOf(preview.bounds(), camera, terminal);
    ModelScene scene =
        new ModelScene(
            picture.viewport(camera, preview.outline(), colours != ColourBy.NOTHING),
            picture.palette(),
            colours.apply(
                preview,
                design.solid(),
                source -> design.latticeOf(source).flatMap(CompiledLattice::shade),
                terminal.progress("Colouring")),
            elements,
            plane);
    return plane.isPresent() && preview.mesh().isEmpty()
        ? scene.withCutWalls(
            Previews.cutWalls(design.solid(), plane.get(), terminal.progress("Cutting")))
        : scene;
  }

  private Optional<Section> sectionOf(Box bounds, Camera camera, Terminal terminal) {
    if (section.isEmpty()) {
      return Optional.empty();
    }
    Section plane = section.get().apply(bounds).facing(camera);
    if (plane.hides(bounds) || plane.flipped().hides(bounds)) {
      terminal.warn(
          "the section misses the design, which runs from "
              + Words.number(bounds.min().get(plane.axis()))
              + " to "
              + Words.number(bounds.max().get(plane.axis()))
              + " mm on that axis.");
    }
    return Optional.of(flipped ? plane.flipped() : plane);
  }

  private Preview meshed(Solid solid, Preview rods, BackendOptions backend, Terminal terminal) {
    Computing computing = backend.computing(terminal);
    Slicer slicer = computing.slicer();
    Progress estimating = terminal.progress("Estimating");
    List<Double> sizes =
        voxel.isPresent()
            ? List.of(voxel.get())
            : Previews.voxelSizes(solid, rods, slicer, TRIANGLE_BUDGET, estimating);
    if (sizes.isEmpty()) {
      terminal.note(
          "The lattice is too fine to mesh for a picture, so its struts are drawn as rods.");
      return rods;
    }
    double size = sizes.get(sizes.size() - 1);
    if (voxel.isPresent() && slicer.estimateTriangles(solid, size, estimating) > MOST_TRIANGLES) {
      throw new StrutworkException(
          "--voxel "
              + Words.number(size)
              + " gives more than the "
              + Numbers.count(MOST_TRIANGLES, "triangle")
              + " that a picture may have. Use a larger one.");
    }
    return rods.withMesh(
        computing.run(
            solid,
            size,
            evaluator ->
                Previews.mesh(solid, size, slicer, evaluator, terminal.progress("Meshing"))));
  }

  private static double number(String option, String text) {
    try {
      return new NumberArgument().convert(text);
    } catch (TypeConversionException e) {
      throw new UsageException(option + ": " + e.getMessage() + ".");
    }
  }
}
