package org.strutwork.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.strutwork.cli.internal.CommandSpecs;
import org.strutwork.formats.Format;
import org.strutwork.formats.FormatService;
import org.strutwork.formats.Formats;
import org.strutwork.formats.MeshWriter;
import org.strutwork.formats.SkeletonWriter;
import org.strutwork.formats.SliceWriter;
import org.strutwork.testing.Project;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A script or a Maven call that worked with a release still works. */
class CommandLineTest {
  private static final String RELEASES = "org.strutwork.compatibility.Baseline#all";

  @ParameterizedTest
  @MethodSource(RELEASES)
  void commandsAndOptionsStay(Baseline release) throws Exception {
    release.assertKept("options.txt", options());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void exitCodesFilesKeysAndColumnsStay(Baseline release, @TempDir Path folder) throws Exception {
    release.assertKept(
        "outputs.txt", new FrozenScript(release.folder().resolve("script"), folder).run());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsScriptReadsEveryCommandThatWritesJson(Baseline release) throws Exception {
    Promises options = release.promises("options.txt", CommandLineTest::options);
    List<String> script = FrozenScript.commands(release.folder().resolve("script"));
    assertEquals(
        List.of(),
        options.subjects().stream()
            .filter(command -> options.has(command, "--json"))
            .filter(
                command ->
                    script.stream()
                        .noneMatch(
                            line -> line.startsWith(command + " ") && line.contains("--json")))
            .toList());
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void mavenProfilesAndPropertiesStay(Baseline release) throws Exception {
    Promises promises = new Promises();
    String root = Files.readString(Project.file("pom.xml"));
    String both = root + Files.readString(Project.file("releng/org.strutwork.product/pom.xml"));
    Pattern.compile("<profile>\\s*<id>(.*?)</id>")
        .matcher(root)
        .results()
        .forEach(match -> promises.add("profile " + match.group(1)));
    Pattern.compile("<(strutwork\\.[\\w.]+)>(.*?)</")
        .matcher(root)
        .results()
        .filter(match -> both.contains("${" + match.group(1) + "}"))
        .forEach(
            match -> promises.offer("property " + match.group(1), "defaults to " + match.group(2)));
    release.assertKept("maven.txt", promises);
  }

  private static Promises options() {
    Promises promises = new Promises();
    CommandSpecs.all().forEach((name, command) -> describe(name, command, promises));
    Formats formats = Formats.onClassPath();
    for (Class<? extends FormatService> kind :
        List.of(SliceWriter.class, MeshWriter.class, SkeletonWriter.class)) {
      for (Format format : formats.all(kind).stream().map(FormatService::format).toList()) {
        String subject = "--format " + format.id() + " of a " + kind.getSimpleName();
        promises.add(subject);
        format.extensions().forEach(extension -> promises.offer(subject, "writes ." + extension));
      }
    }
    return promises;
  }

  private static void describe(String name, CommandSpec command, Promises promises) {
    for (OptionSpec option : command.options()) {
      for (String spelling : option.names()) {
        if (option.arity().min() == 0) {
          promises.offer(name, spelling);
        }
        if (option.arity().max() > 0 && !option.typeInfo().isBoolean()) {
          promises.offer(name, spelling + " VALUE");
        }
      }
      String usual = option.names()[0];
      if (option.isMultiValue()) {
        promises.offer(name, usual + " more than once");
      }
      if (option.completionCandidates() != null) {
        option
            .completionCandidates()
            .forEach(choice -> promises.offer(name, usual + " " + choice.toLowerCase(Locale.ROOT)));
      }
      if (option.required()) {
        promises.limit(name, "needs " + usual);
      }
    }
    long least = 0;
    long most = 0;
    for (PositionalParamSpec argument : command.positionalParameters()) {
      least += argument.arity().min();
      most += argument.isMultiValue() ? Integer.MAX_VALUE : argument.arity().max();
    }
    for (long count = least; count <= Math.min(most, 3); count++) {
      promises.offer(name, "arguments: " + count);
    }
  }
}
