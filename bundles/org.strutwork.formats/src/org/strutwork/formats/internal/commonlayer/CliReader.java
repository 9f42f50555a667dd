package org.strutwork.formats.internal.commonlayer;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.osgi.service.component.annotations.Component;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.internal.input.Input;
import org.strutwork.formats.internal.slices.StackedSlices;

/** Opens CLI files, ASCII or binary. */
@Component(service = SliceReader.class)
public final class CliReader implements SliceReader {
  @Override
  public Format format() {
    return new Format("cli", "Common Layer Interface", "cli");
  }

  @Override
  public SliceFile open(Path file, Consumer<String> warnings) {
    try (Input in = Input.text(file)) {
      CliHeader header = CliHeader.read(in);
      return StackedSlices.open(
          file,
          "Common Layer Interface, " + (header.binary() ? "binary" : "ASCII"),
          spool -> {
            CliLayers layers = new CliLayers(in, header, spool);
            if (header.binary()) {
              new BinaryBody(in, header, layers).read();
            } else {
              readAscii(new CliCommands(in), layers);
            }
            return List.of(layers.finish(warnings));
          });
    }
  }

  private static void readAscii(CliCommands commands, CliLayers layers) {
    DoubleSupplier coordinates = () -> commands.parameter().number();
    for (String name = commands.next(); !name.equals("GEOMETRYEND"); name = commands.next()) {
      switch (name) {
        case "LAYER" -> layers.layer(coordinates.getAsDouble());
        case "POLYLINE" -> {
          commands.parameter();
          layers.polyline(commands.parameter().count(), commands.parameter().count(), coordinates);
        }
        case "HATCHES" -> {
          commands.parameter();
          layers.hatches(commands.parameter().count(), coordinates);
        }
        // Machine makers add their own commands, for laser power and the like.
        default -> commands.skipParameters();
      }
      commands.endParameters();
    }
  }
}
