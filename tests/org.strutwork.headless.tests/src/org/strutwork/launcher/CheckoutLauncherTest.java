package org.strutwork.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.testing.Programs;
import org.strutwork.testing.Programs.Result;
import org.strutwork.testing.Project;

/** When ./strutwork builds. Maven is replaced by a script whose product prints its arguments. */
@EnabledOnOs(OS.LINUX)
class CheckoutLauncherTest {
  private static final String SOURCE = "bundles/a/src/A.java";
  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>builds
      [ ! -e broken ] || { echo 'A.java does not compile'; exit 1; }
      [ ! -e slow ] || sleep 0.5
      product=releng/org.strutwork.product/target/products/strutwork/linux/gtk/$(uname -m)/strutwork
      mkdir -p "$product/launcher" bundles/a/target
      printf '#!/bin/sh\\nprintf "[%%s]" "$PWD" "$@"' >"$product/strutwork"
      chmod +x "$product/strutwork"
      touch "$product/launcher/build-id"
      """;

  @TempDir private Path folder;
  private Path checkout;

  @BeforeEach
  void createCheckout() throws IOException {
    folder = folder.toRealPath();
    checkout = folder.resolve("my checkout");
    for (String file :
        List.of(SOURCE, "pom.xml", ".mvn/a", "features/a", "releng/a", "target-platform/a")) {
      write(file, "");
    }
    write("mvnw", MAVEN).toFile().setExecutable(true);
    Files.copy(Project.file("strutwork"), checkout.resolve("strutwork"));
  }

  @Test
  void buildsOnceAndKeepsTheFolderAndArgumentsThroughALink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/strutwork"));
    Result first = run(link, "a b", "*").assertSuccess();
    assertEquals("[" + folder + "][a b][*]", first.out());
    assertEquals(1, first.err().lines().count(), first.err());
    assertEquals(new Result(0, "[" + folder + "]", ""), run(link));
    assertEquals(1, builds());
  }

  @ParameterizedTest
  @ValueSource(strings = {SOURCE, "pom.xml", ".mvn/a", "bundles/a/src/lib/B.java"})
  void rebuildsAfterAnEdit(String file) throws IOException {
    buildLongAgo();
    write(file, "edited");
    run().assertSuccess();
    assertEquals(2, builds());
  }

  @Test
  void rebuildsAfterADeletion() throws IOException {
    buildLongAgo();
    Files.delete(checkout.resolve(SOURCE));
    run().assertSuccess();
    assertEquals(2, builds());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"docs/a.md", "bundles/a/target/A", "bundles/a/src-gen/A", "bundles/.polyglot.a"})
  void ignoresWhatIsNotASourceOfTheProduct(String file) throws IOException {
    buildLongAgo();
    write(file, "edited");
    run().assertSuccess();
    assertEquals(1, builds());
  }

  @Test
  void showsTheLogOfAFailedBuildAndTriesAgain() throws IOException {
    Path broken = write("broken", "");
    Result failed = run();
    assertEquals(1, failed.exitCode());
    assertEquals("", failed.out());
    assertTrue(failed.err().contains("A.java does not compile"), failed.err());
    Files.delete(broken);
    run().assertSuccess();
  }

  @Test
  void twoRunsAtOnceShareOneBuild() throws IOException {
    write("slow", "");
    CompletableFuture<Result> other = CompletableFuture.supplyAsync(this::run);
    run().assertSuccess();
    other.join().assertSuccess();
    assertEquals(1, builds());
  }

  @Test
  void takesOverTheLockOfAKilledBuild() throws IOException {
    String deadProcess = Programs.run("sh", "-c", "echo $$").out().strip();
    Path lock = Files.createDirectory(checkout.resolve(".build")).resolve("lock");
    Files.createSymbolicLink(lock, Path.of(deadProcess));
    run().assertSuccess();
    assertEquals(1, builds());
  }

  private void buildLongAgo() throws IOException {
    run().assertSuccess();
    try (Stream<Path> files = Files.walk(checkout)) {
      for (Path file : files.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
      }
    }
  }

  private Result run() {
    return run(checkout.resolve("strutwork"));
  }

  private Result run(Path script, Object... arguments) {
    return Programs.run(Programs.command(script.toString(), arguments).directory(folder.toFile()));
  }

  private int builds() throws IOException {
    return Files.readAllLines(checkout.resolve("builds")).size();
  }

  private Path write(String path, String text) throws IOException {
    Path file = checkout.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
