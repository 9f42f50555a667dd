package org.strutwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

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

  @Test
  void theTestsRunInTheProduct() {
    assertEquals("org.strutwork.ui.application.product", Platform.getProduct().getId());
  }
}
