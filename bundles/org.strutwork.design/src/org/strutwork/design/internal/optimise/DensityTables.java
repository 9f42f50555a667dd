package org.strutwork.design.internal.optimise;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.strutwork.core.internal.io.AtomicFile;
import org.strutwork.design.internal.study.ParameterTargets;
import org.strutwork.model.Design;

/**
 * Writes optimised densities beside a design, as NAME.density.csv, and grades its fills by them.
 */
record DensityTables(List<DensityField> fields, Consumer<Design> keepCells)
    implements Optimised.Change {

  @Override
  public Consumer<Design> prepare(
      Path designFile, Predicate<Path> replaceable, Consumer<Path> written) {
    String stem = String.valueOf(designFile.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    List<String> names = new ArrayList<>();
    for (int number = 1; names.size() < fields.size(); number++) {
      String name = stem + ".density" + (number == 1 ? "" : "-" + number) + ".csv";
      Path table = designFile.resolveSibling(name);
      if (!Files.exists(table) || replaceable.test(table) && DensityField.isTable(table)) {
        AtomicFile.writeText(table, fields.get(names.size()).table());
        written.accept(table);
        names.add(name);
      }
    }
    return design -> {
      keepCells.accept(design);
      for (int index = 0; index < fields.size(); index++) {
        fields.get(index).grade(design, names.get(index));
      }
      ParameterTargets.dropStale(design);
    };
  }
}
