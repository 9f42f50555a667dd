package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.testing.Project;
import org.strutwork.ui.projects.internal.opening.Opener;
import org.strutwork.ui.tests.driver.CleanWorkbench;
import org.strutwork.ui.tests.driver.ProblemsPanel;
import org.strutwork.ui.tests.driver.Ui;

/** Equinox drops a bundle that it cannot resolve, and the workbench starts without it. */
class InstallationTest {
  @Test
  void everyBundleOfOursIsResolved() {
    Bundle[] bundles = FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles();
    assertEquals(
        List.of(),
        Stream.of(bundles)
            .filter(bundle -> bundle.getState() == Bundle.INSTALLED)
            .map(Bundle::getSymbolicName)
            .filter(name -> name.startsWith("org.strutwork."))
            .toList());
  }

  /**
   * Users' projects name the nature and the builder, so a project of the first release must be
   * checked.
   */
  @Test
  @ExtendWith(CleanWorkbench.class)
  void aFrozenProjectIsValidatedWithNoEditorOpen(@TempDir Path folder) throws IOException {
    try (ZipFile zip =
        new ZipFile(
            Project.file("tests/org.strutwork.product.tests/workspaces/0.1.0.zip").toFile())) {
      Files.copy(zip.getInputStream(zip.getEntry("Designs/.project")), folder.resolve(".project"));
    }
    Files.writeString(folder.resolve("a.lattice"), Samples.BLOCK);
    Files.writeString(
        folder.resolve("b.lattice"),
        Samples.BLOCK.replace("<box size=\"10 10 5\"/>", "<mesh file=\"lost.stl\"/>"));
    Ui.run(() -> Opener.open(Ui.window(), folder));
    new ProblemsPanel().awaitProblem("lost.stl");
    assertEquals(1, Ui.get(() -> Ui.page().getEditorReferences().length));
  }

  @Test
  void theTestsRunInTheProduct() {
    assertEquals("org.strutwork.ui.application.product", Platform.getProduct().getId());
  }
}
