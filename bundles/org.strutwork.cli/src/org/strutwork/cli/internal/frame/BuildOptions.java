package org.strutwork.cli.internal.frame;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.core.geometry.Vec3;
import org.strutwork.model.Design;
import org.strutwork.model.SupportStyle;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How a design stands on the plate, for one command. */
public final class BuildOptions {
  /** Reads three angles. */
  public static final class Angles implements ITypeConverter<Vec3> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Vec3 convert(String text) {
      double[] values =
          Stream.of(text.split(",", -1)).mapToDouble(new NumberArgument()::convert).toArray();
      if (values.length != 3) {
        throw new TypeConversionException("'" + text + "' is not three angles, such as 0,45,0");
      }
      return new Vec3(values[0], values[1], values[2]);
    }
  }

  @Option(
      names = "--rotate",
      paramLabel = "RX,RY,RZ",
      order = 790,
      converter = Angles.class,
      description =
          "Turn the whole design on the plate, about x, then y, then z (default: as it is saved).")
  private Optional<Vec3> rotation = Optional.empty();

  @Option(
      names = "--supports",
      order = 791,
      description = "Add supports: pins for a powder bed, and trees on a raft for resin.")
  private boolean supports;

  public void applyTo(Design design) {
    rotation.ifPresent(design::setOrientation);
    if (supports && design.getSupports().getStyle() == SupportStyle.NONE) {
      design.getSupports().setStyle(SupportStyle.AUTO);
    }
  }
}
