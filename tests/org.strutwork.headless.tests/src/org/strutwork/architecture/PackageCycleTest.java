package org.strutwork.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.testing.Project;

/** A public facade may call its own bundle's internals. Beyond that, packages form no cycle. */
class PackageCycleTest {
  private static final Pattern OWN = Pattern.compile("^package ([\\w.]+);", Pattern.MULTILINE);
  private static final Pattern NAMED =
      Pattern.compile("(org\\.strutwork(?:\\.[a-z]\\w*)+)\\.[A-Z]");
  private static final Pattern NOT_CODE =
      Pattern.compile("/\\*.*?\\*/|\"[^\"\\n]*\"", Pattern.DOTALL);

  @ParameterizedTest
  @MethodSource("org.strutwork.architecture.BundleSource#all")
  void noPackageLeadsBackToItself(BundleSource bundle) throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Path source : sourcesOf(bundle)) {
      addUses(Files.readString(source), uses);
    }
    assertEquals(List.of(), cycleIn(uses));
  }

  @Test
  void aCycleIsFoundThroughAnyNumberOfPackages() {
    Map<String, Set<String>> uses = new TreeMap<>();
    addUses("package org.strutwork.a.internal;\nimport org.strutwork.a.internal.b.B;", uses);
    addUses("package org.strutwork.a.internal.b;\nimport org.strutwork.a.internal.c.C;", uses);
    assertEquals(List.of(), cycleIn(uses));
    addUses(
        "package org.strutwork.a.internal.c;\nclass C extends org.strutwork.a.internal.A {}", uses);
    assertEquals(4, cycleIn(uses).size());
  }

  private static List<Path> sourcesOf(BundleSource bundle) throws IOException {
    Path folder = Project.file("bundles").resolve(bundle.name());
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(
              file -> file.startsWith(folder.resolve("src")) && file.toString().endsWith(".java"))
          .toList();
    }
  }

  private static void addUses(String source, Map<String, Set<String>> uses) {
    String code = NOT_CODE.matcher(source).replaceAll("");
    String own = OWN.matcher(code).results().findFirst().orElseThrow().group(1);
    for (Matcher named = NAMED.matcher(code); named.find(); ) {
      String used = named.group(1);
      if (!used.equals(own) && (own.contains(".internal") || !used.contains(".internal"))) {
        uses.computeIfAbsent(own, key -> new TreeSet<>()).add(used);
      }
    }
  }

  /** A way from a package back to it, or none. */
  private static List<String> cycleIn(Map<String, Set<String>> uses) {
    Set<String> seen = new HashSet<>();
    List<String> way = new ArrayList<>();
    return uses.keySet().stream().anyMatch(start -> closes(start, uses, way, seen))
        ? way
        : List.of();
  }

  private static boolean closes(
      String next, Map<String, Set<String>> uses, List<String> way, Set<String> seen) {
    boolean again = way.contains(next);
    way.add(next);
    if (again
        || seen.add(next)
            && uses.getOrDefault(next, Set.of()).stream()
                .anyMatch(used -> closes(used, uses, way, seen))) {
      return true;
    }
    way.remove(way.size() - 1);
    return false;
  }
}
