package org.strutwork.design.internal.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.Body;
import org.strutwork.core.field.SegmentSource;
import org.strutwork.core.field.Solid;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.geometry.Transform;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.core.internal.tree.RetunedStruts;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.CompiledLattice;
import org.strutwork.design.CompiledSheet;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Finding.Code;
import org.strutwork.design.PlacedDesign;
import org.strutwork.design.internal.elements.Mounting;
import org.strutwork.design.internal.plate.Arrangement;
import org.strutwork.design.internal.support.SupportSearch;
import org.strutwork.design.internal.support.SupportSet;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.model.Design;
import org.strutwork.model.Item;
import org.strutwork.model.SupportStyle;
import org.strutwork.model.Supports;
import org.strutwork.model.internal.support.Bindings;
import org.strutwork.model.internal.support.Parameters;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.internal.FieldSlicer;

/** Compiles each item of a build where it comes to stand on the plate. */
record BuildCompiler(Design build, Inputs inputs, Findings findings, Progress progress) {
  /** One copy of an item, in the build's solid. */
  record Copy(
      List<Body> bodies,
      List<CompiledLattice> lattices,
      List<CompiledSheet> sheets,
      PlacedDesign placed) {}

  /** An item before it is moved to its place, with the box that it and its supports take. */
  private record Unplaced(
      DesignCompiler compiler, CompiledDesign design, SupportSet supports, Box box) {}

  private record Waiting(Item item, int number, String label, Unplaced unplaced) {}

  /**
   * In the order of the items. Those with a centre get their places first, and then the largest.
   */
  List<Copy> compile() {
    List<Waiting> all = new ArrayList<>();
    for (Item item : build.getItems()) {
      findings.attempt(
          Code.CANNOT_BUILD,
          item,
          () -> {
            Unplaced unplaced =
                inputs.cached(item, 0, key(item), Unplaced.class, () -> unplaced(item));
            unplaced
                .design
                .findings()
                .forEach(
                    each ->
                        findings.warn(
                            each.code(), item, null, each.located(Path.of(item.getFile()))));
            String label = Objects.requireNonNullElse(item.getId(), unplaced.design.name());
            for (int copy = 1; copy <= item.getCopies(); copy++) {
              all.add(
                  new Waiting(
                      item, copy, item.getCopies() == 1 ? label : label + "-" + copy, unplaced));
            }
          });
    }
    Arrangement plate = new Arrangement(build.getPlate());
    Map<Waiting, Copy> copies = new IdentityHashMap<>();
    Comparator<Waiting> order =
        Comparator.comparing((Waiting each) -> each.item.getCentre() == null)
            .thenComparingDouble(each -> -each.unplaced.box.size().y());
    for (Waiting each : all.stream().sorted(order).toList()) {
      if (!findings.hasErrors()) {
        findings.attempt(Code.CANNOT_BUILD, each.item, () -> copies.put(each, place(each, plate)));
      }
    }
    return all.stream().filter(copies::containsKey).map(copies::get).toList();
  }

  private List<Object> key(Item item) {
    return List.of(
        inputs.stampsOf(item),
        inputs.signature(build.getSupports()),
        inputs.signature(build.getSlicing()),
        inputs.signature(build.getPrintability()));
  }

  private Unplaced unplaced(Item item) {
    DesignCompiler compiler = inputs.newCompiler();
    Design design = load(item, Vec3.ZERO);
    Supports supports =
        EcoreUtil.copy(
            design.getSupports().getStyle() == SupportStyle.NONE
                ? build.getSupports()
                : design.getSupports());
    CompiledDesign compiled = compile(compiler, design, item);
    SupportSet set =
        new SupportSearch(compiled.solid(), compiled.lattices(), compiled.sliceSettings(), progress)
            .run(supports, build.getPrintability());
    List<Body> bodies = new ArrayList<>(compiled.solid().bodies());
    set.body(Vec3.ZERO, design.getThreshold()).ifPresent(bodies::add);
    SlicePlan plan =
        new FieldSlicer()
            .plan(
                new Solid(bodies, design.getThreshold(), design.getNodeBulge()),
                compiled.sliceSettings(),
                progress.silent());
    Box reach = plan.solid().reach();
    return new Unplaced(
        compiler,
        compiled,
        set,
        new Box(reach.min().with(2, plan.bottom()), reach.max().with(2, plan.top())));
  }

  private Copy place(Waiting copy, Arrangement plate) {
    Unplaced unplaced = copy.unplaced;
    Item item = copy.item;
    Vec3 shift =
        item.getCentre() == null
            ? plate.put(copy.label, unplaced.box)
            : plate.put(copy.label, unplaced.box, item.getCentre());
    Copy kept =
        inputs.cached(
            item,
            copy.number,
            List.of(unplaced, shift, copy.label, build.getThreshold(), build.getNodeBulge()),
            Copy.class,
            () -> {
              CompiledDesign compiled = compile(unplaced.compiler, load(item, shift), item);
              Optional<Body> supports = unplaced.supports.body(shift, build.getThreshold());
              Box box = Transform.translation(shift).apply(unplaced.box);
              return retuned(
                  compiled,
                  new PlacedDesign(copy.label, compiled.design(), Optional.empty(), box, supports));
            });
    // What is kept may stem from an earlier copy of the model.
    PlacedDesign placed = kept.placed;
    return new Copy(
        kept.bodies,
        kept.lattices,
        kept.sheets,
        new PlacedDesign(
            placed.label(),
            placed.design(),
            Optional.of(item),
            placed.bounds(),
            placed.supports()));
  }

  /** The build has one threshold and one node bulge, and each design keeps the shape of its own. */
  private Copy retuned(CompiledDesign compiled, PlacedDesign placed) {
    Solid solid = compiled.solid();
    boolean alike =
        solid.threshold() == build.getThreshold() && solid.nodeBulge() == build.getNodeBulge();
    Map<SegmentSource, SegmentSource> known = new IdentityHashMap<>();
    UnaryOperator<SegmentSource> retune =
        source ->
            alike
                ? source
                : known.computeIfAbsent(
                    source,
                    own ->
                        RetunedStruts.of(
                            own, build.getThreshold() / solid.threshold(), solid.nodeBulge()));
    List<Body> bodies = new ArrayList<>();
    for (Body body : solid.bodies()) {
      bodies.add(
          new Body(
              body.struts().stream().map(retune).toList(),
              body.part(),
              body.skin(),
              body.blend(),
              body.solid(),
              body.empty(),
              body.open()));
    }
    placed.supports().ifPresent(bodies::add);
    List<CompiledLattice> lattices =
        compiled.lattices().stream()
            .map(
                each ->
                    new CompiledLattice(
                        each.element(),
                        each.struts(),
                        retune.apply(each.source()),
                        each.part(),
                        each.shade()))
            .toList();
    return new Copy(bodies, lattices, compiled.sheets(), placed);
  }

  private Design load(Item item, Vec3 shift) {
    Design design = DesignFiles.load(inputs.resolve(item.getFile()));
    if (!design.getItems().isEmpty()) {
      throw new StrutworkException(item.getFile() + " is a build itself. Add its designs instead.");
    }
    if (design.getPrintability().getFillVoids() == 0) {
      design.getPrintability().setFillVoids(build.getPrintability().getFillVoids());
    }
    for (String setting : Objects.requireNonNullElse(item.getValues(), "").split(";")) {
      String[] sides = setting.split("=", 2);
      if (sides.length == 2) {
        Parameters.set(design, sides[0].strip(), sides[1].strip());
      } else if (!setting.isBlank()) {
        throw new StrutworkException(
            "'" + setting.strip() + "' is not NAME=VALUE, as in fill.density=0.3.");
      }
    }
    // It is sliced with the build's layers, so those are what validation must judge it by.
    design.setSlicing(Bindings.unbound(EcoreUtil.copy(build.getSlicing())));
    Mounting.set(design, Transform.placement(shift, item.getTurn()));
    return design;
  }

  /** Without supports, which are found once for all copies. */
  private CompiledDesign compile(DesignCompiler compiler, Design design, Item item) {
    design.getSupports().setStyle(SupportStyle.NONE);
    return compiler.compile(design, inputs.resolve(item.getFile()), progress.silent());
  }
}
