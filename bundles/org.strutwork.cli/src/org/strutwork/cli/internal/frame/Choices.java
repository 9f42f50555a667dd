package org.strutwork.cli.internal.frame;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.util.Enumerator;
import org.strutwork.core.StrutworkException;
import org.strutwork.formats.FormatService;
import org.strutwork.formats.Formats;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceWriter;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Material;
import org.strutwork.model.MaterialPreset;
import org.strutwork.model.internal.meta.Spelling;

/** Reads options whose values are those of the model, or the names of formats. */
public final class Choices {
  private Choices() {}

  /**
   * The choice that an option's text names.
   *
   * @param others further values of the option, which the caller has ruled out
   */
  public static <T extends Enumerator> T named(
      String option, String text, List<T> choices, String... others) {
    List<String> literals = new ArrayList<>();
    for (T choice : choices) {
      if (choice.getLiteral().equalsIgnoreCase(text)) {
        return choice;
      }
      literals.add(choice.getLiteral());
    }
    literals.addAll(List.of(others));
    throw new UsageException(
        option
            + " takes one of "
            + String.join(", ", literals)
            + ", not '"
            + text
            + "'."
            + Spelling.suggestion(text, literals));
  }

  /** The material that {@code --material} names. */
  public static Material material(String name) {
    Material material = LatticeFactory.eINSTANCE.createMaterial();
    material.setPreset(named("--material", name, MaterialPreset.VALUES));
    return material;
  }

  /** The service that an output's extension names. */
  public static <T extends FormatService> T forOutput(Formats formats, Class<T> type, Path output) {
    try {
      return formats.forFile(type, output);
    } catch (StrutworkException e) {
      throw new UsageException(e.getMessage() + otherCommand(formats, output));
    }
  }

  /** A sentence that names the command for an output which this one cannot write, or nothing. */
  public static String otherCommand(Formats formats, Path output) {
    if (formats.find(MeshWriter.class, output).isPresent()) {
      return " For a mesh, use 'strutwork mesh'.";
    }
    if (formats.find(SliceWriter.class, output).isPresent()) {
      return " For slices, use 'strutwork slice'.";
    }
    return formats.find(SkeletonWriter.class, output).isPresent()
        ? " For beams, use 'strutwork export'."
        : "";
  }

  /** The service that {@code --format} names. */
  public static <T extends FormatService> T format(Formats formats, Class<T> type, String id) {
    try {
      return formats.byId(type, id);
    } catch (StrutworkException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }
}
