package org.strutwork.cli.internal.analysis;

import org.eclipse.jdt.annotation.Nullable;
import org.strutwork.model.AnalysisModel;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the name of an analysis model. */
public final class ModelArgument implements ITypeConverter<AnalysisModel> {
  @Override
  public AnalysisModel convert(@Nullable String name) {
    AnalysisModel model = AnalysisModel.get(name);
    if (model == null) {
      throw new TypeConversionException(
          "'" + name + "' is none of auto, beam, solid and homogenised");
    }
    return model;
  }
}
