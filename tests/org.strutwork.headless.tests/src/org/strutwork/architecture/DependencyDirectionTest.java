package org.strutwork.architecture;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiler holds each bundle to its manifest. This holds the manifests to the architecture. */
class DependencyDirectionTest {
  private static final String OURS = "org.strutwork.";

  /** Which of our bundles each may require. */
  private static final Map<String, String> MAY_REQUIRE =
      Map.ofEntries(
          entry("core", ""),
          entry("jogamp", ""),
          entry("slicer", "core"),
          entry("opencl", "core jogamp"),
          entry("scan", "core slicer"),
          entry("formats", "core slicer scan"),
          entry("surfaces", "core"),
          entry("voxel", "core opencl"),
          entry("analysis", "core slicer formats voxel"),
          entry("render", "core slicer scan jogamp"),
          entry("model", "core"),
          entry("model.edit", "model"),
          entry("design", "core surfaces slicer scan formats voxel analysis model"),
          entry(
              "cli", "core surfaces slicer scan opencl formats voxel analysis render model design"),
          entry(
              "ui",
              "core surfaces slicer scan opencl formats voxel analysis render model model.edit"
                  + " design ui"));

  /** What of Eclipse and OSGi each may use. The others are plain Java. */
  private static final Map<String, String> MAY_USE =
      Map.of(
          "jogamp", "org.eclipse.equinox.common org.osgi.framework",
          "model", "org.eclipse.emf",
          "model.edit", "org.eclipse.emf org.eclipse.core.runtime",
          "design", "org.eclipse.emf",
          "cli", "org.eclipse.emf",
          "ui", "org.eclipse org.osgi");

  @ParameterizedTest
  @MethodSource("org.strutwork.architecture.BundleSource#all")
  void requiresOnlyBundlesBelowIt(BundleSource bundle) {
    assertTrue(MAY_REQUIRE.containsKey(layer(bundle)), "Give the new bundle a place in this test");
    List<String> allowed = words(MAY_REQUIRE, bundle).toList();
    assertEquals(
        List.of(),
        bundle.dependencies().stream()
            .filter(name -> name.startsWith(OURS) && !allowed.contains(layer(name)))
            .toList());
  }

  @ParameterizedTest
  @MethodSource("org.strutwork.architecture.BundleSource#all")
  void onlyTheWorkbenchUsesSwtAndOnlyModelUsersUseEmf(BundleSource bundle) {
    assertEquals(
        List.of(),
        bundle.dependencies().stream()
            .filter(name -> name.startsWith("org.eclipse.") || name.startsWith("org.osgi."))
            .filter(name -> words(MAY_USE, bundle).noneMatch(name::startsWith))
            .toList());
  }

  private static String layer(BundleSource bundle) {
    return layer(bundle.name());
  }

  /** The workbench's bundles are one layer. */
  private static String layer(String bundle) {
    return bundle.substring(OURS.length()).replaceFirst("^ui\\..*", "ui");
  }

  private static Stream<String> words(Map<String, String> table, BundleSource bundle) {
    return Stream.of(table.getOrDefault(layer(bundle), "").split(" ")).filter(w -> !w.isEmpty());
  }
}
