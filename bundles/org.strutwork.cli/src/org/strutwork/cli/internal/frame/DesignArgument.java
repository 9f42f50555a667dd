package org.strutwork.cli.internal.frame;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.strutwork.design.CompiledDesign;
import org.strutwork.model.Design;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The design that a command works on, as its first argument, with its overrides. */
public final class DesignArgument {
  @Parameters(index = "0", paramLabel = "DESIGN", description = "A .lattice file.")
  private Path file = Path.of("");

  @Mixin private Overrides overrides = new Overrides();

  private final Designs designs = new Designs();

  public Path file() {
    return file;
  }

  public Designs designs() {
    return designs;
  }

  /** The model, overridden but not yet validated. */
  public Design load() {
    return load(design -> {});
  }

  /** As {@link #load()}, with a command's own options applied before the overrides. */
  public Design load(Consumer<Design> options) {
    Design design = designs.load(file);
    options.accept(design);
    overrides.applyTo(design, file);
    return design;
  }

  public CompiledDesign compile(Terminal terminal) {
    return designs.compile(load(), file, terminal);
  }

  /** Compiles for a command that writes, once the output is known to be none of the inputs. */
  public CompiledDesign compile(Terminal terminal, Path output) {
    Design design = load();
    designs.requireApart(output, design, file);
    return designs.compile(design, file, terminal);
  }
}
