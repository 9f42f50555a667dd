package org.strutwork.cli.internal.frame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.core.internal.io.IoFailures;
import org.strutwork.design.CompiledDesign;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.Finding;
import org.strutwork.design.internal.job.Computing;
import org.strutwork.design.internal.job.Targets;
import org.strutwork.design.internal.pack.Unpacking;
import org.strutwork.formats.Formats;
import org.strutwork.formats.PartReader;
import org.strutwork.formats.SkeletonReader;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;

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
      if (Unpacking.nameIn(file).isPresent()) {
        throw StrutworkException.in(
            file, "This is a packed design. Unzip it, and name the .lattice file in it.");
      }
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

  /** Refuses a name for a new design that is none. */
  public static void requireName(Path file) {
    if (!isDesign(file)) {
      throw new UsageException(
          "The design's name must end in .lattice, and '" + file + "' does not.");
    }
  }

  /**
   * Saves a new design, and keeps one that it replaces: that may hold hours of editing, and one
   * recalled command would wipe them out. Returns words on where that is, if there was one.
   */
  public static String save(Design design, Path file) {
    Path backup = file.resolveSibling(file.getFileName() + ".bak");
    boolean replaces;
    try {
      replaces =
          Files.isRegularFile(file)
              && Files.size(file) > 0
              && !Arrays.equals(Files.readAllBytes(file), LatticeXml.toBytes(design));
    } catch (IOException e) {
      throw IoFailures.reading(file, e);
    }
    if (replaces) {
      AtomicFile.write(backup, out -> Files.copy(file, out));
    }
    DesignFiles.save(design, file);
    return replaces ? " The earlier design is now " + backup + "." : "";
  }

  public static boolean isDesign(Path file) {
    return Outputs.extension(file).equals(DesignFiles.EXTENSION);
  }
}
