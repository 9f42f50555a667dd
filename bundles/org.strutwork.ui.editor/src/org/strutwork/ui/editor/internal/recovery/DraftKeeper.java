package org.strutwork.ui.editor.internal.recovery;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.strutwork.core.StrutworkException;
import org.strutwork.design.DesignFiles;
import org.strutwork.model.Design;
import org.strutwork.model.internal.io.LatticeXml;
import org.strutwork.ui.internal.FailureMessages;
import org.strutwork.ui.internal.OpenDesign;

/** Writes a draft of an open design a moment after each edit, and offers one that a crash left. */
public final class DraftKeeper {
  private static final int PAUSE_MILLIS = 1000;

  private final OpenDesign design;
  private final Job writer;

  /** The file that a draft is wanted for: none while all is saved. */
  private Optional<Path> wanted = Optional.empty();

  private Optional<Draft> written = Optional.empty();

  public DraftKeeper(OpenDesign design) {
    this.design = design;
    writer = Job.createSystem("Keeping unsaved edits", (ICoreRunnable) monitor -> write());
  }

  /** Call it after each edit, save or move. */
  public void update() {
    writer.cancel();
    want(design.isDirty() ? Optional.of(design.path()) : Optional.empty());
    if (design.isDirty()) {
      writer.schedule(PAUSE_MILLIS);
    }
  }

  /** The user has saved the edits, or chosen to drop them. */
  public void close() {
    writer.cancel();
    want(Optional.empty());
  }

  /** Restoring is an edit like any other, so the file stays as it is, and Undo takes it back. */
  public void offer(Shell shell) {
    Draft draft = new Draft(design.path());
    if (!Files.exists(draft.text())) {
      return;
    }
    boolean overtaken =
        draft.text().toFile().lastModified() < design.path().toFile().lastModified();
    String question =
        "Strutwork ended with unsaved edits to "
            + LegacyActionTools.escapeMnemonics(String.valueOf(design.path().getFileName()))
            + (overtaken ? ". The file has been changed since." : ".");
    int answer =
        new MessageDialog(
                shell,
                "Unsaved Edits",
                null,
                question,
                MessageDialog.QUESTION,
                0,
                "Restore",
                "Discard")
            .open();
    try {
      if (answer == 0) {
        Design kept = DesignFiles.load(draft.text());
        design.edit("Restore Unsaved Edits", () -> takeOver(kept));
        adopt(draft);
      } else if (answer == 1) {
        draft.delete();
      }
    } catch (StrutworkException failure) {
      FailureMessages.show(shell, "Unsaved Edits", failure);
    }
  }

  private void takeOver(Design kept) {
    for (EStructuralFeature feature : kept.eClass().getEAllStructuralFeatures()) {
      Object value = kept.eGet(feature);
      design.model().eSet(feature, value instanceof List<?> all ? List.copyOf(all) : value);
    }
  }

  private synchronized void adopt(Draft draft) {
    written = Optional.of(draft);
  }

  private synchronized void want(Optional<Path> file) {
    wanted = file;
    if (file.isEmpty()) {
      written.ifPresent(Draft::delete);
      written = Optional.empty();
    }
  }

  private void write() {
    try {
      store(design.read(LatticeXml::toBytes));
    } catch (StrutworkException failure) {
      FailureMessages.log(failure);
    }
  }

  private synchronized void store(byte[] bytes) {
    wanted
        .map(Draft::new)
        .ifPresent(
            draft -> {
              draft.write(bytes);
              written.filter(old -> !old.equals(draft)).ifPresent(Draft::delete);
              written = Optional.of(draft);
            });
  }
}
