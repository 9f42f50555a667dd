package org.strutwork.cli.internal.frame;

import java.nio.file.Files;
import java.nio.file.Path;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.formats.Formats;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.SkeletonReader;
import org.strutwork.model.Design;

/** Loads and compiles designs. Files that several of them share are read once. */
public final class Designs {
  private final Formats formats = Formats.onClassPath();
  private final DesignCompiler compiler = new DesignCompiler(formats);

  public Formats formats() {
    return formats;
  }

  public DesignCompiler compiler() {
    return compiler;
  }

  public Design load(Path file) {
    try {
      return DesignFiles.load(file);
    } catch (StrutworkException e) {
      boolean part = formats.find(PartReader.class, file).isPresent();
      boolean struts = formats.find(SkeletonReader.class, file).isPresent();
      if ((part || struts) && Files.isRegularFile(file) && !isDesign(file)) {
        throw StrutworkException.in(
            file,
            "This is not a design. Make one from it: strutwork new "
                + Outputs.stem(file)
                + ".lattice "
                + (part ? "--part " : "--struts ")
                + file);
      }
      throw e;
    }
  }

  /** Compiles a design, and tells its warnings. */
  public CompiledDesign compile(Design design, Path file, Terminal terminal) {
    CompiledDesign compiled = compiler.compile(design, file, terminal.progress("Preparing"));
    for (Finding finding : compiled.findings()) {
      terminal.warn(finding.located(file));
    }
    return compiled;
  }

  /** As {@link #compile(Design, Path, Terminal)}, while a driver starts for the job to come. */
  public CompiledDesign compile(Design design, Path file, Computing computing, Terminal terminal) {
    computing.expectInputs(compiler.dependencies(design, file));
    return compile(design, file, terminal);
  }

  /** Refuses an output that would replace the design, or a file that it refers to. */
  public void requireApart(Path output, Design design, Path file) {
    Targets.requireApart(output, design, file, compiler);
  }

  public static boolean isDesign(Path file) {
    return Outputs.extension(file).equals(DesignFiles.EXTENSION);
  }
}
