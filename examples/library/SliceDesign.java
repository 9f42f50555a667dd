import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.strutwork.core.Progress;
import org.strutwork.core.field.Evaluators;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Exports;
import org.strutwork.formats.Formats;
import org.strutwork.formats.SliceJob;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.Design;
import org.strutwork.slicer.SlicePlan;
import org.strutwork.slicer.Slicer;

/** Slices a design with its saved settings. Arguments: the design, and the file to write. */
public final class SliceDesign {
  private SliceDesign() {}

  public static void main(String[] args) {
    Path file = Path.of(args[0]);
    Path target = Path.of(args[1]);

    Formats formats = Formats.onClassPath();
    Design design = DesignFiles.load(file);
    CompiledDesign compiled = new DesignCompiler(formats).compile(design, file, Progress.NONE);

    Slicer slicer = ServiceLoader.load(Slicer.class).findFirst().orElseThrow();
    List<FieldEvaluator> installed =
        ServiceLoader.load(FieldEvaluator.class).stream().map(ServiceLoader.Provider::get).toList();
    double step = compiled.sliceSettings().meanStep();
    FieldEvaluator evaluator =
        Evaluators.choose(installed, "auto", compiled.solid(), step, System.err::println);

    SlicePlan plan = slicer.plan(compiled.solid(), compiled.sliceSettings(), Progress.NONE);
    SliceJob job = SliceJob.of(compiled.name(), plan, Exports.sliceOptions(design));
    SliceWriter writer = Exports.sliceWriter(formats, design, target);
    Exports.slices(plan, job, writer, target, slicer, evaluator, Progress.NONE);
  }
}
