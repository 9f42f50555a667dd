package org.strutwork.design.internal.plate;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.Item;
import org.strutwork.model.LatticeFactory;
import org.strutwork.model.LatticePackage.Literals;
import org.strutwork.model.internal.support.Bindings;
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
      // The build takes numbers, as it has none of the design's parameters.
      Design design = Bindings.unbound(loader.apply(each));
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
      add(build, file, each);
    }
    return build;
  }

  /** Adds an item for a design to a build that is saved at a file. */
  public static void add(Design build, Path file, Path design) {
    Item item = LatticeFactory.eINSTANCE.createItem();
    item.setId(String.valueOf(design.getFileName()).replaceFirst("\\.[^.]*$", ""));
    item.setFile(DesignFiles.relativePath(file, design));
    Ids.assign(List.of(item), build);
    build.getItems().add(item);
  }

  /** Gives one copy of an item its place. One of several becomes an item of its own. */
  public static void fix(Item item, Vec3 centre) {
    Item one = item.getCopies() == 1 ? item : EcoreUtil.copy(item);
    if (one != item) {
      Design build = (Design) item.eContainer();
      item.setCopies(item.getCopies() - 1);
      one.setCopies(1);
      one.setId(item.getId() + "-placed");
      Ids.assign(List.of(one), build);
      build.getItems().add(one);
    }
    one.setCentre(centre);
  }
}
