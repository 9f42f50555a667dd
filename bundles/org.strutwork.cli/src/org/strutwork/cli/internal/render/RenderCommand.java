package org.strutwork.cli.internal.render;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.strutwork.cli.internal.frame.BackendOptions;
import org.strutwork.cli.internal.frame.DesignArgument;
import org.strutwork.cli.internal.frame.ExitCode;
import org.strutwork.cli.internal.frame.Outputs;
import org.strutwork.cli.internal.frame.Subcommand;
import org.strutwork.cli.internal.frame.Terminal;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.geometry.Box;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.render.internal.Camera;
import org.strutwork.render.internal.Contours;
import org.strutwork.render.internal.HeatMap;
import org.strutwork.render.internal.LayerScene;
import org.strutwork.render.internal.Scene;
import org.strutwork.render.internal.gl.Renderer;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a picture of a design, or of one of its layers. */
@Command(
    name = "render",
    description = {
      "Write a picture of the design or of a layer.",
      "It needs OpenGL 3.3. On Linux without a display, it runs under xvfb-run."
    },
    footer = {
      "  strutwork render gear.lattice -o gear.png",
      "  strutwork render gear.lattice -o cut.png --section y --colour radius",
      "  strutwork render gear.lattice -o layer.png --layer 40"
    })
public final class RenderCommand extends Subcommand {
  @Mixin private DesignArgument design = new DesignArgument();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      order = 1,
      required = true,
      description = "A .png file.")
  private Path output = Path.of("");

  @Mixin private PictureOptions picture = new PictureOptions();
  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--layer",
      paramLabel = "N",
      order = 30,
      description = "Draw this layer from above instead. Layers count from 1.")
  private Optional<Integer> layer = Optional.empty();

  @Option(names = "--field", order = 31, description = "Show the field in that layer.")
  private boolean field;

  @Mixin private BackendOptions backend = new BackendOptions();

  @Override
  protected int run(Terminal terminal) {
    if (!Outputs.extension(output).equals("png")) {
      throw new UsageException("Pictures are PNG files, so " + output + " must end in .png.");
    }
    if (layer.isPresent() ? model.isSet() : field) {
      throw new UsageException(
          layer.isPresent()
              ? "--layer shows a layer from above, and takes none of the options of the 3D view."
              : "--field shows the field in a layer, so it needs --layer.");
    }
    try (Renderer renderer = new Renderer()) {
      CompiledDesign compiled = design.compile(terminal, output);
      renderer.requireDevice();
      Scene scene =
          layer.isPresent()
              ? layerScene(compiled, layer.get(), terminal)
              : model.scene(compiled, picture, backend, terminal);
      byte[] png = picture.png(renderer, scene);
      AtomicFile.write(output, stream -> stream.write(png));
    }
    terminal.summary(
        "Wrote " + output + ": " + picture.size() + ", in " + terminal.elapsed() + ".");
    return ExitCode.SUCCESS;
  }

  private Scene layerScene(CompiledDesign compiled, int number, Terminal terminal) {
    Computing computing = backend.computing(terminal);
    Slicer slicer = computing.slicer();
    SlicePlan plan =
        slicer.plan(compiled.solid(), compiled.sliceSettings(), terminal.progress("Planning"));
    if (number < 1 || number > plan.layerCount()) {
      throw StrutworkException.in(
          design.file(),
          "There is no layer " + number + ". Its layers are 1 to " + plan.layerCount() + ".");
    }
    FieldEvaluator evaluator = computing.evaluator(plan.solid(), plan.settings().meanStep());
    Box extent = Contours.extentOf(plan);
    return new LayerScene(
        picture.viewport(Camera.Standard.TOP.camera(), List.of(extent.min(), extent.max()), field),
        picture.palette(),
        Contours.of(slicer.layer(plan, evaluator, number - 1)),
        number > 1 ? Contours.of(slicer.layer(plan, evaluator, number - 2)) : Contours.NONE,
        field ? Optional.of(HeatMap.of(slicer, plan, evaluator, number - 1)) : Optional.empty(),
        List.of());
  }
}
