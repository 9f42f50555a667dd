package org.strutwork.formats.internal.commonlayer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Limits;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.scan.internal.paths.VectorKind;

/**
 * What a CLI file says before its layers.
 *
 * @param unit the millimetres in one stored unit
 * @param signed whether the part reaches below zero, so that short coordinates have a sign
 * @param layers how many it counts, or -1
 * @param kinds the kind of vector of each id whose label is one of {@link CliLabels}
 */
record CliHeader(
    boolean binary,
    boolean aligned,
    double unit,
    boolean signed,
    long layers,
    Map<Long, VectorKind> kinds) {
  static CliHeader read(Input in) {
    CliCommands commands = new CliCommands(in);
    // The format ignores what comes before the header.
    commands.skipParameters();
    if (in.peek() < 0 || !commands.next().equals("HEADERSTART")) {
      throw StrutworkException.in(in.file(), "This is no CLI file: it lacks $$HEADERSTART.");
    }
    Set<String> flags = new HashSet<>();
    double unit = 0;
    boolean signed = false;
    long layers = -1;
    Map<Long, VectorKind> kinds = new HashMap<>();
    for (String name = commands.next();
        !name.equals(CliCommands.HEADER_END);
        name = commands.next()) {
      switch (name) {
        case "UNITS" -> unit = commands.parameter().number();
        case "LAYERS" -> layers = commands.parameter().count();
        case "DIMENSION" ->
            signed = Math.min(commands.parameter().number(), commands.parameter().number()) < 0;
        case "LABEL" -> {
          long id = commands.id();
          CliLabels.kindOf(commands.parameter().token()).ifPresent(kind -> kinds.put(id, kind));
        }
        case "ASCII", "BINARY", "ALIGN" -> flags.add(name);
        default -> {
          // Dates, versions and user data do not change the geometry.
        }
      }
      commands.skipParameters();
    }
    if (flags.contains("ASCII") == flags.contains("BINARY")) {
      throw in.fault("The header must have either $$ASCII or $$BINARY.");
    }
    if (unit <= 0) {
      throw in.fault("The header must give its $$UNITS as a positive number.");
    }
    Limits.LAYERS.check(in.file(), layers - 1);
    return new CliHeader(
        flags.contains("BINARY"), flags.contains("ALIGN"), unit, signed, layers, kinds);
  }
}
