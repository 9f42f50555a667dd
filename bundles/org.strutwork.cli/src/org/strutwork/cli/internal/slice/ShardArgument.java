package org.strutwork.cli.internal.slice;

import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.strutwork.design.internal.shard.Shard;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads "K/N". */
public final class ShardArgument implements ITypeConverter<Shard> {
  @Override
  @NonNullByDefault(DefaultLocation.RETURN_TYPE)
  public Shard convert(String text) {
    if (text.matches("\\d{1,9}/\\d{1,9}")) {
      String[] parts = text.split("/");
      Shard shard = new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      if (shard.number() >= 1 && shard.number() <= shard.count()) {
        return shard;
      }
    }
    throw new TypeConversionException("'" + text + "' is not K/N with K from 1 to N, such as 1/4");
  }
}
