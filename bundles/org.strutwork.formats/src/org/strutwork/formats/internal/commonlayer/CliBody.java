package org.strutwork.formats.internal.commonlayer;

import java.util.function.DoubleSupplier;
import org.strutwork.formats.internal.input.Input;

/** Takes what the body of a CLI file says, in either encoding. */
interface CliBody {
  /** Starts a layer at a z in stored units. */
  void layer(double z);

  void polyline(long id, long direction, long points, DoubleSupplier coordinates);

  void hatches(long id, long count, DoubleSupplier coordinates);

  /** Reads all that follows a header. */
  default void read(Input in, CliHeader header) {
    if (header.binary()) {
      new BinaryBody(in, header, this).read();
      return;
    }
    CliCommands commands = new CliCommands(in);
    DoubleSupplier coordinates = () -> commands.parameter().number();
    for (String name = commands.next(); !name.equals("GEOMETRYEND"); name = commands.next()) {
      switch (name) {
        case "LAYER" -> layer(coordinates.getAsDouble());
        case "POLYLINE" ->
            polyline(
                commands.id(),
                commands.parameter().count(),
                commands.parameter().count(),
                coordinates);
        case "HATCHES" -> hatches(commands.id(), commands.parameter().count(), coordinates);
        // Machine makers add their own commands, for laser power and the like.
        default -> commands.skipParameters();
      }
      commands.endParameters();
    }
  }
}
