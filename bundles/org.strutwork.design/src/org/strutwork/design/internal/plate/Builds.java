package org.strutwork.design.internal.plate;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.Item;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.support.Elements;
import org.strutwork.model.internal.support.Ids;

/** Makes builds. */
public final class Builds {
  /** The settings that a machine has one of for a whole job. */
  private static final List<EReference> SHARED =
      List.of(
          Literals.DESIGN__MATERIAL,
          Literals.DESIGN__PRINTABILITY,
          Literals.DESIGN__SLICING,
          Literals.DESIGN__PRINTER);

  private Builds() {}

  /**
   * A build that is to be saved at a file, with an item for each design, and the settings of the
   * first.
   */
  public static Design of(
      Path file, List<Path> designs, Function<Path, Design> loader, Consumer<String> warnings) {
    Design build = Elements.newDesign();
    for (Path each : designs) {
      Design design = loader.apply(each);
      for (EReference settings : SHARED) {
        if (build.getItems().isEmpty()) {
          build.eSet(settings, EcoreUtil.copy((EObject) design.eGet(settings)));
        } else if (!EcoreUtil.equals(
            (EObject) build.eGet(settings), (EObject) design.eGet(settings))) {
          warnings.accept(
              each
                  + " differs in its "
                  + settings.getName()
                  + " from "
                  + designs.get(0)
                  + ", whose settings the build takes.");
        }
      }
      Item item = LatticeFactory.eINSTANCE.createItem();
      item.setId(String.valueOf(each.getFileName()).replaceFirst("\\.[^.]*$", ""));
      item.setFile(DesignFiles.relativePath(file, each));
      Ids.assign(List.of(item), build);
      build.getItems().add(item);
    }
    return build;
  }
}
