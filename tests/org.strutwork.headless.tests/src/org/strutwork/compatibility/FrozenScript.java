package org.strutwork.compatibility;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.strutwork.cli.internal.Cli;

/**
 * Runs the lines of commands.txt on a copy of the files beside it, and notes what a script could
 * read from each: the exit code, the files, JSON keys with their types, and columns in their order.
 */
record FrozenScript(Path inputs, Path scratch) {
  /** The keys whose values are words that scripts compare. */
  private static final Set<String> WORDS = Set.of("kind", "status", "severity", "code", "process");

  private static final FileTime LONG_AGO = FileTime.from(10_000, TimeUnit.DAYS);

  static List<String> commands(Path inputs) throws IOException {
    return Files.readAllLines(inputs.resolve("commands.txt")).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  Promises run() throws IOException {
    for (Path file : files(inputs)) {
      Files.createDirectories(scratch.resolve(file).getParent());
      Files.copy(inputs.resolve(file), scratch.resolve(file));
    }
    Promises promises = new Promises();
    for (String command : commands(inputs)) {
      run(command, line -> promises.offer(command, line));
    }
    return promises;
  }

  private void run(String command, Consumer<String> notes) throws IOException {
    // Whatever the command writes will be newer.
    for (Path file : files(scratch)) {
      Files.setLastModifiedTime(scratch.resolve(file), LONG_AGO);
    }
    Cli result =
        Cli.run(
            Stream.of(command.split(" "))
                .map(word -> word.startsWith("./") ? scratch.resolve(word.substring(2)) : word)
                .toArray());
    notes.accept("exits with " + result.exitCode());
    if (command.contains("--json")) {
      describe("", JsonParser.parseString(result.out()), notes);
    }
    for (Path file : files(scratch)) {
      String name = file.toString().replace('\\', '/');
      if (name.contains("/.")
          || Files.getLastModifiedTime(scratch.resolve(file)).equals(LONG_AGO)) {
        continue;
      }
      notes.accept("writes " + name);
      if (name.endsWith(".json")) {
        describe(
            name + " ", JsonParser.parseString(Files.readString(scratch.resolve(file))), notes);
      } else if (name.endsWith(".csv")) {
        String[] columns = Files.readAllLines(scratch.resolve(file)).get(0).split(",");
        for (int i = 0; i < columns.length; i++) {
          notes.accept(name + " has " + columns[i] + " in column " + (i + 1));
        }
      }
    }
  }

  private static void describe(String path, JsonElement value, Consumer<String> notes) {
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach(
              (key, each) -> {
                notes.accept(path + "." + key);
                describe(path + "." + key, each, notes);
              });
    } else if (value.isJsonArray()) {
      notes.accept(path + " is a list");
      value.getAsJsonArray().forEach(each -> describe(path + "[]", each, notes));
      if (path.endsWith(".warnings") && value.getAsJsonArray().isEmpty()) {
        // A warning goes when its cause is mended, and a script that reads the list still works.
        notes.accept(path + "[] is text");
      }
    } else if (value instanceof JsonPrimitive plain) {
      boolean word = WORDS.contains(path.substring(path.lastIndexOf('.') + 1));
      notes.accept(
          path
              + " is "
              + (word
                  ? plain.toString()
                  : plain.isNumber() ? "a number" : plain.isBoolean() ? "true or false" : "text"));
    }
  }

  private static Set<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).map(folder::relativize).collect(Collectors.toSet());
    }
  }
}
