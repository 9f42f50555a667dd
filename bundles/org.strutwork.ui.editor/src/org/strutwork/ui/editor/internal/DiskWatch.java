package org.strutwork.ui.editor.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Control;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.OpenDesign;

/**
 * Notices when another program changes an editor's file, or a file that the design refers to. It
 * polls, because those files can be outside the workspace or on a network drive.
 */
final class DiskWatch {
  private static final int INTERVAL_MILLIS = 800;

  private final BackgroundTask task = BackgroundTask.hidden("Looking for changed files");
  private final DesignEditor editor;
  private Map<Path, Stamp> inputs = Map.of();
  private Stamp known = Stamp.MISSING;
  private boolean paused = true;

  /** What tells one version of a file from the next. */
  record Stamp(long modified, long size) {
    static final Stamp MISSING = new Stamp(0, 0);

    static Stamp of(Path file) {
      return new Stamp(file.toFile().lastModified(), file.toFile().length());
    }
  }

  DiskWatch(DesignEditor editor) {
    this.editor = editor;
  }

  /** Watches for as long as a control lives. */
  void start(Control owner) {
    if (owner.isDisposed()) {
      task.cancel();
      return;
    }
    if (!paused && !task.isRunning()) {
      look();
    }
    owner.getDisplay().timerExec(INTERVAL_MILLIS, () -> start(owner));
  }

  /** Stops looking while the editor itself reads or writes. */
  void pause() {
    paused = true;
    task.cancel();
  }

  void resume() {
    paused = false;
  }

  /** Takes this as the version that the editor knows. */
  void accept(Stamp stamp) {
    known = stamp;
    resume();
  }

  /** Asks before saving over a version that the user has not been told of. */
  boolean mayOverwrite() {
    if (!isNews(Stamp.of(editor.path()))) {
      return true;
    }
    pause();
    boolean overwrite = ask("Saving will overwrite those changes.", "Overwrite", "Cancel");
    resume();
    return overwrite;
  }

  private void look() {
    Path own = editor.path();
    List<Path> files = new ArrayList<>(List.of(own));
    editor.design().ifPresent(design -> files.addAll(design.inputs()));
    task.start(
        progress -> files.stream().distinct().collect(Collectors.toMap(file -> file, Stamp::of)),
        stamps -> compare(own, stamps),
        sentence -> {});
  }

  private void compare(Path own, Map<Path, Stamp> stamps) {
    Stamp now = Objects.requireNonNull(stamps.remove(own));
    boolean inputChanged =
        stamps.entrySet().stream()
            .anyMatch(
                file ->
                    !inputs.getOrDefault(file.getKey(), file.getValue()).equals(file.getValue()));
    inputs = stamps;
    if (isNews(now)) {
      pause();
      if (!editor.isDirty()
          || ask("Reloading it will discard your unsaved edits.", "Reload", "Keep My Edits")) {
        editor.reload();
      } else {
        accept(now);
      }
    } else if (inputChanged) {
      editor.design().ifPresent(OpenDesign::recompile);
    }
  }

  /** A missing file is no news: many programs save by deleting and renaming. */
  private boolean isNews(Stamp now) {
    return !now.equals(known) && !now.equals(Stamp.MISSING);
  }

  private boolean ask(String consequence, String yes, String no) {
    String question =
        LegacyActionTools.escapeMnemonics(editor.getTitle())
            + " was changed by another program. "
            + consequence;
    // It may open while the user types, so Enter must take the harmless answer.
    return new MessageDialog(
                editor.getSite().getShell(),
                "File Changed",
                null,
                question,
                MessageDialog.QUESTION,
                1,
                yes,
                no)
            .open()
        == 0;
  }
}
