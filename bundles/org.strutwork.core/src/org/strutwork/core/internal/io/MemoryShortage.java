package org.strutwork.core.internal.io;

import java.util.Arrays;
import java.util.List;

/** What Strutwork was doing when memory ran out, and what would need less. */
public enum MemoryShortage {
  PRINT_CHECK(
      " while checking the slices",
      "Use larger cells or pixels",
      "org.strutwork.analysis.internal.printability."),
  SOLID_MODEL(
      " in the solid model",
      "Use a larger voxel size",
      "org.strutwork.voxel.",
      "org.strutwork.analysis.internal.solid.",
      "org.strutwork.analysis.internal.fractions.",
      "org.strutwork.design.internal.study.SolidModel",
      "org.strutwork.design.internal.study.HomogenisedModel"),
  BEAM_MODEL(
      " in the beam model",
      "Use larger cells",
      "org.strutwork.analysis.",
      "org.strutwork.design.internal.study.BeamModel"),
  PICTURE(" while drawing", "Use a coarser preview or a smaller picture", "org.strutwork.render."),
  LAYER_STRUTS(
      " while gathering the struts of a layer",
      "Use larger cells or fewer threads",
      "org.strutwork.core.internal.lattice.GeneratedLattice$"),
  LAYERS(
      " while sampling a layer",
      "Memory follows a layer's samples, struts and regions. Use fewer threads, a coarser pixel or"
          + " voxel size, or fewer regions",
      "org.strutwork.slicer.",
      "org.strutwork.core.internal.sampling."),
  PART(
      " while preparing a part or a region",
      "Use meshes with fewer triangles, or fewer regions",
      "org.strutwork.core.internal.repair.",
      "org.strutwork.core.shape.Shapes"),
  FILE(
      " while reading or writing a file",
      "Use a file with fewer triangles, struts or points",
      "org.strutwork.formats.",
      "org.strutwork.model."),
  STRUTS(
      " while making struts",
      "Use larger cells or fewer struts",
      "org.strutwork.core.internal.lattice.",
      "org.strutwork.core.skeleton."),
  /** The JVM gives only its first few such errors a stack trace. */
  UNKNOWN("", "Use a smaller job");

  private final String activity;
  private final String remedy;
  private final List<String> classPrefixes;

  MemoryShortage(String activity, String remedy, String... classPrefixes) {
    this.activity = activity;
    this.remedy = remedy;
    this.classPrefixes = List.of(classPrefixes);
  }

  /** Sentences for the user, which end with how to raise the limit. */
  public static String describe(OutOfMemoryError error, String howToRaise) {
    StackTraceElement[] stack = error.getStackTrace();
    MemoryShortage shortage =
        Arrays.stream(values()).filter(kind -> kind.isOn(stack)).findFirst().orElse(UNKNOWN);
    return "Out of memory"
        + shortage.activity
        + ", with a limit of "
        + Numbers.bytes(Runtime.getRuntime().maxMemory())
        + ". "
        + shortage.remedy
        + ", or raise the limit, as with "
        + howToRaise
        + ".";
  }

  private boolean isOn(StackTraceElement[] stack) {
    return Arrays.stream(stack)
        .anyMatch(frame -> classPrefixes.stream().anyMatch(frame.getClassName()::startsWith));
  }
}
