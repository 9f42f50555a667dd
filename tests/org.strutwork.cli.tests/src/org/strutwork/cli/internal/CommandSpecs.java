package org.strutwork.cli.internal;

import java.util.Map;
import java.util.TreeMap;
import picocli.CommandLine.Model.CommandSpec;

/** What the parser of each command accepts, for tests in other packages. */
public final class CommandSpecs {
  private CommandSpecs() {}

  public static Map<String, CommandSpec> all() {
    Map<String, CommandSpec> specs = new TreeMap<>();
    for (String name : Commands.names()) {
      specs.put(name, Commands.parserFor(Commands.named(name).orElseThrow()).getCommandSpec());
    }
    return specs;
  }
}
