package org.strutwork.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.strutwork.testing.Project;

/** A folder under bundles, as its manifest describes it. */
public record BundleSource(String name, Attributes headers) {
  public static List<BundleSource> all() throws IOException {
    List<BundleSource> bundles = new ArrayList<>();
    try (Stream<Path> folders = Files.list(Project.file("bundles"))) {
      for (Path folder : folders.sorted().toList()) {
        Path manifest = folder.resolve(JarFile.MANIFEST_NAME);
        if (Files.exists(manifest)) {
          try (InputStream in = Files.newInputStream(manifest)) {
            String name = folder.getFileName().toString();
            bundles.add(new BundleSource(name, new Manifest(in).getMainAttributes()));
          }
        }
      }
    }
    return bundles;
  }

  /** The bundles it requires and the packages it imports. */
  List<String> dependencies() {
    return Stream.of("Require-Bundle", "Import-Package")
        .flatMap(header -> clauses(header).stream())
        .map(clause -> clause.split(";")[0].strip())
        .toList();
  }

  /** The entries of a header, each with its directives but without their quoted values. */
  public List<String> clauses(String header) {
    return Stream.ofNullable(headers.getValue(header))
        .flatMap(value -> Stream.of(value.replaceAll("\"[^\"]*\"", "").split(",")))
        .toList();
  }

  @Override
  public String toString() {
    return name;
  }
}
