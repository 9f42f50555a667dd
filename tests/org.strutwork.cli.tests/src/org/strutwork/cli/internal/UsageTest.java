package org.strutwork.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.strutwork.testing.Project;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

class UsageTest {
  static Set<String> commands() {
    return Commands.names();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandIsListedAndItsExamplesParse(String name) {
    String help = Cli.ok("help", name).out();
    assertEquals(help, Cli.ok(name, "--help").out());

    List<String> examples =
        help.lines().filter(line -> line.startsWith("  strutwork " + name)).toList();
    assertFalse(examples.isEmpty(), help);
    for (String example : examples) {
      String[] words = example.replaceFirst(" >.*", "").strip().split(" +");
      CommandLine parser = Commands.parserFor(Commands.named(name).orElseThrow());
      assertEquals(
          List.of(), parser.parseArgs(Arrays.copyOfRange(words, 2, words.length)).unmatched());
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpFitsTheWidthWithoutSplittingAWord(String name) {
    String help = Cli.ok("help", name).out();
    assertEquals(List.of(), help.lines().filter(line -> line.length() > 100).toList());

    CommandSpec command = Commands.parserFor(Commands.named(name).orElseThrow()).getCommandSpec();
    String flowing = help.replaceAll("\\s+", " ");
    Stream.concat(
            Stream.of(command.usageMessage().description()),
            command.args().stream().flatMap(argument -> Stream.of(argument.description())))
        .forEach(sentence -> assertTrue(flowing.contains(sentence), sentence));
  }

  @Test
  void aFileThatIsNotReadIsNotBlamedOnItsName(@TempDir Path folder) throws IOException {
    Path model = Files.writeString(folder.resolve("arm.iges"), "IGES");
    Cli.run("info", model).assertFails(1, "does not read this kind of file", ".stl");
    Cli.run("new", folder.resolve("arm.lattice"), "--part", model)
        .assertFails(1, "arm.iges", "STL", "CAD program");
  }

  @Test
  void theOverviewAndTheManualNameEveryCommand() throws IOException {
    String overview = Cli.ok("--help").out();
    String manual = Files.readString(Project.file("docs/command-line.md"));
    for (String name : Commands.names()) {
      assertTrue(overview.contains("\n  " + name + " "), name);
      assertTrue(manual.contains("`" + name + " ") || manual.contains("`" + name + "`"), name);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          slcie a.lattice                                     | Did you mean 'slice'?
          slice a.lattice                                     | --output
          slice a.lattice -o a.cli --pixle 1                  | Did you mean '--pixel'?
          slice a.lattice -o a.cli --pixel 0                  | not above zero
          slice a.lattice -o a.cli --pixel NaN                | not a number
          slice a.lattice -o a.cli --pixel 0,1                | write 0.1
          slice a.lattice -o a.cli --layer 30um               | Leave out the unit
          slice a.lattice -o a.cli --backend gpu              | opencl
          slice a.lattice -o a.cli --threads 0                | at least 1
          slice a.lattice -o a.cli --set radius               | for option '--set'
          slice a.lattice -o a.cli --shard 0/4                | from 1 to N
          slice a.lattice -o a.cli --shard 5/4                | from 1 to N
          slice a.lattice b.lattice -o out --shard 1/2        | batch
          slice a.lattice -o out --sweep radius=1:2:0         | steps
          slice a.lattice -o out --sweep radius=0,3,0,4       | decimals with a point
          mesh a.lattice -o a.step                            | .stl
          export a.lattice -o a.step                          | .csv
          slice a.lattice -o a.cli --threads 1.5              | not a whole number
          mesh a.lattice -o a.cli                             | 'strutwork slice'
          mesh a.lattice -o a.inp                             | 'strutwork export'
          export a.lattice -o a.stl                           | 'strutwork mesh'
          slice examples/bone.lattice -o a.stl                | 'strutwork mesh'
          new a.lattice part.stl                              | --part before
          new a.lattice --box 5 --cell voronoy                | Did you mean 'voronoi'?
          info my part.stl                                    | quotes
          submit a.lattice -o a.cli --shards 0                | at least 1
          new a.lattice                                       | one source
          new a.lattice --box 5 --part a.stl                  | one source
          new a.xml --box 5                                   | .lattice
          new a.lattice --box 5,5                             | not 1 or 3
          new a.lattice --box 5 --radius 1 --density 0.2      | Give one
          new a.lattice --box 5 --density 20                  | from 0 to 1
          new a.lattice --box 5 --cell octett                 | Did you mean 'octet'?
          new a.lattice --box 5 --grade w:1:2                 | SOURCE:FROM:TO
          new a.lattice --box 5 --node-bulge 2                | from 0 to 1
          new a.lattice --part a.stl --unit furlong           | inch
          new a.lattice --struts a.csv --cell bcc             | not to --struts
          """)
  void badUsageExitsWithTwoAndSaysWhy(String arguments, String phrase) {
    Cli run = Cli.run(arguments);
    run.assertFails(2, phrase, "--help");
    assertEquals("", run.out());
  }

  @Test
  void aStackTraceIsShownOnlyOnRequest() {
    Cli.run("info absent.lattice").assertFails(1, "absent.lattice", "no such file");
    assertTrue(Cli.run("info absent.lattice --debug").err().contains("\tat org.strutwork"));
    assertTrue(Cli.run("--debug info absent.lattice").err().contains("\tat org.strutwork"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"help help", "help --help", "-h -h"})
  void helpOnHelpIsTheOverview(String arguments) {
    assertEquals(Cli.ok("--help").out(), Cli.ok(arguments).out());
  }
}
