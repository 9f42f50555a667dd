package org.strutwork.design.internal.shard;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.field.FieldEvaluator;
import org.strutwork.core.internal.field.DeviceEvaluator;
import org.strutwork.core.internal.field.DeviceTrial;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.internal.export.SliceExport;
import org.strutwork.design.internal.job.DesignDigest;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.job.Version;
import org.strutwork.model.Design;
import org.strutwork.model.LatticeFactory;

/** The job that writes a share of a design's layers, for {@link ShardMerge} to join. */
public record ShardExport(CompiledDesign compiled, DesignCompiler compiler, SliceExport whole) {
  /** Everything but the device that decides the bytes of the merged file. */
  public SliceRecipe recipe(String backend) {
    Map<String, String> settings = new TreeMap<>(whole.job().options());
    settings.put("layer height", Numbers.exact(whole.job().layerHeight()));
    settings.put("pixel size", Numbers.exact(whole.job().pixelSize()));
    settings.put("tolerance", Numbers.exact(whole.plan().settings().tolerance()));
    settings.put("backend", backend);
    settings.put("Strutwork version", Version.current());
    // The format may have come from an option, from the output's name or from the design.
    Design design = EcoreUtil.copy(compiled.design());
    design.setSlicing(LatticeFactory.eINSTANCE.createSlicing());
    design.setScanning(LatticeFactory.eINSTANCE.createScanning());
    design.setPrinter(LatticeFactory.eINSTANCE.createPrinter());
    return new SliceRecipe(
        DesignDigest.of(design, compiled.file(), compiler), whole.writer().format().id(), settings);
  }

  /** The backend on which a single run here would end, to be named for all shards. */
  public String workingBackend() {
    return whole.onBackend(evaluator -> DeviceTrial.passed(evaluator).backend());
  }

  /** Writes one shard, and returns what it says of itself. */
  public ShardHeader write(Shard shard, Path target, JobMonitor monitor) {
    // It refuses a job that the format cannot hold.
    whole.writer().encoder(whole.job());
    Shard.Layers layers = shard.layersOf(whole.plan(), compiled.lattices());
    return whole.onBackend(
        evaluator -> {
          ShardHeader header =
              new ShardHeader(
                  recipe(evaluator.backend()), whole.job(), shard, layers, deviceOf(evaluator));
          try (ShardWriter file = new ShardWriter(header, target)) {
            whole
                .encode(
                    evaluator,
                    layers.first(),
                    layers.end(),
                    (layer, bytes) -> file.append(bytes),
                    monitor.progress("Slicing"))
                .ifPresent(scan -> monitor.note("In this shard:\n" + scan.inWords()));
            file.commit();
          }
          return header;
        });
  }

  private static String deviceOf(FieldEvaluator evaluator) {
    return evaluator instanceof DeviceEvaluator driven ? driven.model() : "";
  }
}
