package org.strutwork.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.internal.compile.Cache;
import org.strutwork.design.internal.compile.Compilation;
import org.strutwork.design.internal.compile.Inputs;
import org.strutwork.design.internal.validation.DesignValidator;
import org.strutwork.design.internal.validation.Findings;
import org.strutwork.design.internal.validation.Workload;
import org.strutwork.formats.Formats;
import org.strutwork.model.Design;
import org.strutwork.model.internal.support.Bindings;

/**
 * Validates and compiles designs. Keep one for as long as designs are edited: it remembers files,
 * mended parts and lattices, and makes again only what has changed. Threads may share it, but a
 * design must not change while it is being read.
 */
public final class DesignCompiler {
  private static final int REMEMBERED_DESIGNS = 4;

  private final Formats formats;
  private final Map<Path, Cache> caches = new LinkedHashMap<>(8, 0.75f, true);

  public DesignCompiler(Formats formats) {
    this.formats = formats;
  }

  /** What can be found at and under an element without reading files or making struts. */
  public static List<Finding> check(EObject element) {
    return DesignValidator.check(element);
  }

  /** All findings, errors first. Without errors, the design compiles. */
  public List<Finding> validate(Design design, Path file, Progress progress) {
    List<Finding> findings = new ArrayList<>();
    attempt(design, file, findings, progress)
        .ifPresent(compiled -> checkWorkload(compiled, new Findings(findings::add)));
    return findings;
  }

  /**
   * Compiles a design whose paths start from {@code file}'s folder.
   *
   * @throws StrutworkException with a line for each error, if there are any
   */
  public CompiledDesign compile(Design design, Path file, Progress progress) {
    List<Finding> findings = new ArrayList<>();
    return attempt(design, file, findings, progress)
        .orElseThrow(
            () ->
                new StrutworkException(
                    findings.stream()
                        .filter(Finding::isError)
                        .map(error -> error.located(file))
                        .collect(Collectors.joining("\n"))));
  }

  /**
   * The files that a design stored at {@code file} refers to, whether or not they exist, and those
   * that go with them, such as an edge table's nodes.
   */
  public List<Path> dependencies(Design design, Path file) {
    return inputs(file).filesOf(design);
  }

  synchronized Inputs inputs(Path file) {
    Cache cache = caches.computeIfAbsent(file.toAbsolutePath(), first -> new Cache());
    if (caches.size() > REMEMBERED_DESIGNS) {
      caches.remove(caches.keySet().iterator().next());
    }
    return new Inputs(file, formats, cache);
  }

  /** Not a finding of compilation: it matters only to slices and meshes, which refuse it. */
  private static void checkWorkload(CompiledDesign compiled, Findings findings) {
    try {
      Workload.OUTPUT.requireSlices(compiled.solid(), compiled.sliceSettings(), 1);
      Workload.OUTPUT.requireMesh(compiled.solid(), compiled.voxelSize());
    } catch (StrutworkException e) {
      findings.warn(
          Finding.Code.SUSPECT_UNIT, compiled.design(), null, Findings.asClause(e.getMessage()));
    }
  }

  private Optional<CompiledDesign> attempt(
      Design design, Path file, List<Finding> found, Progress progress) {
    // A program may have set a parameter through the model. Other designs are only read.
    Bindings.update(design);
    found.addAll(check(design));
    Findings findings = new Findings(found::add);
    Inputs inputs = inputs(file);
    inputs.checkPresent(design, findings);
    Compilation compilation = new Compilation(design, inputs, findings, progress);
    if (found.stream().noneMatch(Finding::isError)) {
      compilation.run();
    }
    findings.summarise();
    found.sort(Comparator.comparing(Finding::severity).reversed());
    if (found.stream().anyMatch(Finding::isError)) {
      return Optional.empty();
    }
    return Optional.of(
        new CompiledDesign(
            design,
            file,
            inputs.nameOf(design),
            compilation.solid(),
            compilation.lattices(),
            compilation.sheets(),
            compilation.placed(),
            compilation.shapes(),
            compilation.copies(),
            found));
  }
}
