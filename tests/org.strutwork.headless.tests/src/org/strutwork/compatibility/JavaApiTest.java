package org.strutwork.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.architecture.BundleSource;
import org.strutwork.testing.Project;

/** The Java API is the exported packages without "internal" in their name. */
class JavaApiTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String FILE = "java-api.txt";

  @ParameterizedTest
  @MethodSource("org.strutwork.compatibility.Baseline#all")
  void keepsAllThatAReleaseHad(Baseline release) throws Exception {
    release.assertNone(release.promises(FILE, () -> api(false)).brokenBy(api(true)));
  }

  /** The model's additions are dated in lattice.ecore, which FileFormatTest checks. */
  @Test
  void whatIsNewSaysSinceWhen() throws Exception {
    Promises released = Baseline.latest().promises(FILE, () -> api(false));
    Predicate<String> written = typesIn("src");
    String version = Baseline.currentVersion().replaceFirst("\\.0$", "");
    List<Path> sources = sources("src");
    List<String> packages = sources.stream().map(JavaApiTest::packageOf).distinct().toList();
    assertEquals(
        List.of(),
        Javac.read(
            CLASS_PATH,
            sources,
            compiler ->
                new SinceTags(compiler, released, version)
                    .missingIn(
                        new JavaApi(compiler, name -> false)
                            .types(packages).stream()
                                .filter(type -> written.test(type.toString()))
                                .toList())),
        "New API needs \"@since " + version + "\" in its Javadoc, or an internal package");
  }

  private static Promises api(boolean withInherited) throws IOException {
    Promises promises = new Promises();
    List<String> packages = new ArrayList<>();
    for (BundleSource bundle : BundleSource.all()) {
      for (String clause : exports(bundle)) {
        packages.add(nameIn(clause));
        String subject = "bundle " + bundle + " exports " + nameIn(clause);
        promises.add(subject);
        if (clause.contains("x-internal") || clause.contains("x-friends")) {
          promises.limit(subject, "is discouraged");
        }
      }
      bundle.clauses("Require-Bundle").stream()
          .filter(clause -> clause.contains("reexport") && !exports(bundle).isEmpty())
          .forEach(clause -> promises.add("bundle " + bundle + " re-exports " + nameIn(clause)));
    }
    Predicate<String> generated = typesIn("src-gen");
    // Tests share the packages of what they test.
    Predicate<String> shipped = typesIn("src").or(generated);
    return Javac.read(
        CLASS_PATH,
        List.of(),
        compiler -> {
          JavaApi api = new JavaApi(compiler, generated);
          for (TypeElement type : api.types(packages)) {
            String name = type.getQualifiedName().toString();
            if (shipped.test(name)) {
              api.describe(type, withInherited, promises);
            } else if (!JavaApi.isOurs(type)) {
              // JogAmp's members, tens of thousands, are for JogAmp to keep.
              promises.add(name);
            }
          }
          return promises;
        });
  }

  /** Tells by its name whether a type, nested or not, has its source in such a folder. */
  private static Predicate<String> typesIn(String root) throws IOException {
    List<String> outermost =
        sources(root).stream()
            .map(file -> packageOf(file) + "." + file.getFileName().toString().replace(".java", ""))
            .toList();
    return name -> outermost.contains(name.replaceFirst("(\\.[A-Z]\\w*)\\..*", "$1"));
  }

  private static List<String> exports(BundleSource bundle) {
    return bundle.clauses("Export-Package").stream()
        .filter(clause -> !List.of(nameIn(clause).split("\\.")).contains("internal"))
        .toList();
  }

  private static String nameIn(String clause) {
    return clause.split(";")[0].strip();
  }

  /** The files of the API's packages in one source folder of each bundle. */
  private static List<Path> sources(String root) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (BundleSource bundle : BundleSource.all()) {
      for (String clause : exports(bundle)) {
        Path folder =
            Project.file("bundles/" + bundle + "/" + root + "/" + nameIn(clause).replace('.', '/'));
        if (Files.isDirectory(folder)) {
          try (Stream<Path> files = Files.list(folder)) {
            files
                .filter(file -> file.getFileName().toString().matches("\\w+\\.java"))
                .forEach(sources::add);
          }
        }
      }
    }
    return sources;
  }

  private static String packageOf(Path source) {
    Path inBundles = Project.file("bundles").relativize(source.getParent());
    return inBundles.subpath(2, inBundles.getNameCount()).toString().replaceAll("[/\\\\]", ".");
  }
}
