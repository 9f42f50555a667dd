package org.strutwork.cli.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.strutwork.cli.internal.frame.Designs;
import org.strutwork.cli.internal.frame.NumberArgument;
import org.strutwork.cli.internal.frame.UsageException;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.cell.ProfileGoal;
import org.strutwork.design.internal.cell.ProfileSearch;
import org.strutwork.model.BoxGeometry;
import org.strutwork.model.CellFill;
import org.strutwork.model.Design;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.Part;
import org.strutwork.model.internal.meta.Spelling;
import picocli.CommandLine.Option;

/** The options with which {@code cell} searches for the best profile, and saves it. */
final class CellProfileOptions {
  /** The cells along each side of the block that shows a named cell. */
  private static final int BLOCK = 3;

  @Option(
      names = "--optimize",
      paramLabel = "AIM",
      order = 20,
      description =
          "Find the best profile at this density: for stiffness, or for the least peak stress.")
  private Optional<String> aim = Optional.empty();

  @Option(
      names = "--load",
      paramLabel = "LOAD",
      order = 21,
      description =
          "What to optimise for: a pull along x, y or z (the default), a shear in yz, zx or xy, or"
              + " pressure.")
  private Optional<String> load = Optional.empty();

  @Option(
      names = "--min-radius",
      paramLabel = "R",
      order = 22,
      converter = NumberArgument.Positive.class,
      description = "The thinnest that the best profile may become.")
  private Optional<Double> minRadius = Optional.empty();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.lattice",
      order = 23,
      description = "Save the best profile: in a copy of the design, or in a block of the cell.")
  private Optional<Path> output = Optional.empty();

  Optional<ProfileGoal> goal() {
    if (aim.isEmpty() && (load.isPresent() || minRadius.isPresent() || output.isPresent())) {
      throw new UsageException("--load, --min-radius and -o need --optimize.");
    }
    if (output.isPresent() && !Designs.isDesign(output.get())) {
      throw new UsageException(
          "The result's name must end in .lattice, and '" + output.get() + "' does not.");
    }
    return aim.map(
        text ->
            new ProfileGoal(
                named("--optimize", text, ProfileGoal.Aim.values()),
                named("--load", load.orElse("z"), ProfileGoal.Load.values()),
                minRadius.orElse(0.0)));
  }

  /** Before the search, which takes long. */
  void checkOutput(Design design, Optional<Path> source) {
    if (output.isPresent() && source.isPresent()) {
      new Designs().requireApart(output.get(), design, source.get());
    }
  }

  /** Writes the design, if that is asked for. A named cell's fill is in none as yet. */
  Optional<Path> save(
      ProfileSearch.Outcome outcome, CellFill fill, Design design, Optional<Path> source) {
    if (output.isPresent()) {
      if (source.isPresent()) {
        DesignFiles.relocate(design, source.get(), output.get());
      } else {
        Part block = LatticeFactory.eINSTANCE.createPart();
        BoxGeometry box = LatticeFactory.eINSTANCE.createBoxGeometry();
        box.setSize(fill.getCellSize().times(BLOCK));
        block.setId("block");
        block.setGeometry(box);
        fill.setId("fill");
        block.getLattices().add(fill);
        design.getParts().add(block);
      }
      outcome.applyTo(fill);
      DesignFiles.save(design, output.get());
    }
    return output;
  }

  static String word(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  private static <T extends Enum<T>> T named(String option, String text, T[] choices) {
    List<String> words = Stream.of(choices).map(CellProfileOptions::word).toList();
    int index = words.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new UsageException(
          option
              + " takes one of "
              + String.join(", ", words)
              + ", not '"
              + text
              + "'."
              + Spelling.suggestion(text, words));
    }
    return choices[index];
  }
}
