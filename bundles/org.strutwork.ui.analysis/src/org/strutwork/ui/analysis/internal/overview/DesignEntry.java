package org.strutwork.ui.analysis.internal.overview;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.job.DesignDigest;
import org.strutwork.design.internal.variants.Summary;
import org.strutwork.design.internal.variants.SummaryStore;
import org.strutwork.model.Design;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.OsgiServices;

/**
 * A design of the project as its file was last read, which is quick.
 *
 * @param digest changes when the design or one of its inputs does; empty if it cannot be read
 * @param known its summary from an earlier time, or why it cannot be read
 */
record DesignEntry(
    IFile resource,
    Path file,
    String digest,
    SliceState slices,
    Map<String, String> settings,
    List<Variable> variables,
    Optional<Summary> known) {
  /** Not for the UI thread. */
  static DesignEntry read(IFile resource, Path file, SummaryStore store) {
    try {
      Design design = DesignFiles.load(file);
      // One of its own, so that listing a project does not push open designs out of the shared one.
      DesignCompiler compiler = new DesignCompiler(OsgiServices.formats());
      String digest = DesignDigest.of(design, file, compiler);
      return new DesignEntry(
          resource,
          file,
          digest,
          SliceState.of(resource, design, file, compiler),
          Settings.of(design),
          Variable.of(design),
          store.recall(file, digest));
    } catch (StrutworkException failure) {
      return new DesignEntry(
          resource,
          file,
          "",
          SliceState.UNKNOWN,
          Map.of(),
          List.of(),
          Optional.of(Summary.failed(FailureMessages.explain(failure))));
    }
  }

  /** Its path in the project, without the extension. */
  String name() {
    return resource.getProjectRelativePath().removeFileExtension().toString();
  }

  /** What its figures and its picture hold for. */
  String key() {
    return file + " " + digest;
  }
}
