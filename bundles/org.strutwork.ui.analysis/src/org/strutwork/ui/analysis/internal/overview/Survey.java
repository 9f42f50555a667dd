package org.strutwork.ui.analysis.internal.overview;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.strutwork.core.Progress;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.design.DesignCompiler;
import org.strutwork.design.DesignFiles;
import org.strutwork.design.internal.job.DesignDigest;
import org.strutwork.design.internal.job.JobMonitor;
import org.strutwork.design.internal.variants.Examination;
import org.strutwork.design.internal.variants.Summary;
import org.strutwork.design.internal.variants.SummaryStore;
import org.strutwork.model.Design;
import org.strutwork.render.internal.Pixels;
import org.strutwork.ui.internal.BackgroundTask;
import org.strutwork.ui.internal.DesignResources;
import org.strutwork.ui.internal.OsgiServices;
import org.strutwork.ui.internal.Wording;

/**
 * Lists a project's designs, then draws and examines them one at a time in the background. For the
 * UI thread.
 */
final class Survey {
  private final BackgroundTask listing = BackgroundTask.hidden("Listing the designs");
  private final BackgroundTask working = BackgroundTask.shown("Examining the designs");
  private final SummaryStore store =
      new SummaryStore(
          Platform.getStateLocation(FrameworkUtil.getBundle(Survey.class))
              .append("summaries")
              .toPath());

  // These go by the entries' keys.
  private final Map<String, Summary> summaries = new HashMap<>();
  private final Map<String, Optional<Pixels>> pictures = new HashMap<>();
  private final Map<String, Step> steps = new HashMap<>();
  private final Set<String> requested = new HashSet<>();

  private final Runnable changed;
  private final Supplier<DesignPicture.Look> look;
  private Optional<DesignCompiler> compiler = Optional.empty();
  private List<DesignEntry> entries = List.of();
  private Optional<DesignEntry> current = Optional.empty();
  private String fault = "";
  private boolean stopped;
  private boolean watched = true;

  Survey(Supplier<DesignPicture.Look> look, Runnable changed) {
    this.look = look;
    this.changed = changed;
  }

  /** Reads a project's designs again. What is known of those that have not changed stays. */
  void list(Optional<IProject> project) {
    listing.start(
        progress -> project.map(each -> read(each, progress)).orElse(List.of()),
        found -> listed(found, ""),
        cause -> listed(List.of(), cause));
    changed.run();
  }

  List<DesignEntry> entries() {
    return entries;
  }

  Candidate candidate(DesignEntry entry) {
    Step step = stepOf(entry);
    String pending =
        step == Step.DONE || isCurrent(entry) ? step.words : stopped ? "Not checked" : "Waiting";
    boolean settled = step.compareTo(Step.SOLVE) > 0 || stopped && !requested.contains(entry.key());
    return new Candidate(
        entry.file().toString(),
        List.of(entry.name()),
        entry.file(),
        summaries.getOrDefault(entry.key(), Summary.NONE),
        settled,
        pending,
        entry.settings());
  }

  Optional<Pixels> picture(DesignEntry entry) {
    return pictures.getOrDefault(entry.key(), Optional.empty());
  }

  /** Examines designs afresh, however long their load cases take. */
  void request(List<DesignEntry> wanted) {
    for (DesignEntry entry : wanted) {
      if (!entry.digest().isEmpty()) {
        requested.add(entry.key());
        steps.remove(entry.key());
        summaries.remove(entry.key());
      }
    }
    restart();
  }

  /** Draws all pictures again, as for another theme. */
  void redraw() {
    pictures.clear();
    restart();
  }

  /** While nobody looks, only what was requested goes on. */
  void setWatched(boolean now) {
    watched = now;
    if (current.filter(entry -> !isWanted(entry)).isPresent()) {
      working.cancel();
    }
    next();
  }

  void setStopped(boolean now) {
    stopped = now;
    requested.clear();
    restart();
  }

  boolean isWorking() {
    return working.isRunning();
  }

  /** How far it is, in a sentence. */
  String status() {
    if (entries.isEmpty()) {
      return listing.isRunning()
          ? "Looking for designs…"
          : fault.isEmpty() ? "There are no designs here. Start one with File > New." : fault;
    }
    String all = Numbers.count(entries.size(), "design");
    String hint =
        summaries.values().stream().anyMatch(Summary::solvesOnRequest)
            ? " Examine solves those that take long."
            : "";
    long finished = entries.stream().filter(entry -> stepOf(entry) == Step.DONE).count();
    return finished == entries.size()
        ? all + ", as saved." + hint
        : isWorking() ? "Examining " + all + "…" : finished + " of " + all + " examined.";
  }

  void close() {
    listing.cancel();
    working.cancel();
    current = Optional.empty();
  }

  private List<DesignEntry> read(IProject project, Progress progress) {
    List<DesignEntry> found = new ArrayList<>();
    try {

      for (IFile design : DesignResources.within(project)) {
        progress.checkCancelled();
        IPath location = design.getLocation();
        if (location != null) {
          found.add(DesignEntry.read(design, location.toPath(), store));
        }
      }
    } catch (CoreException failure) {
      throw new StrutworkException(String.valueOf(failure.getMessage()), failure);
    }
    // A file may be linked twice.
    Set<Path> seen = new HashSet<>();
    return found.stream()
        .filter(entry -> seen.add(entry.file()))
        .sorted(Comparator.comparing(DesignEntry::name, String.CASE_INSENSITIVE_ORDER))
        .toList();
  }

  private void listed(List<DesignEntry> found, String cause) {
    entries = found;
    fault = cause;
    Set<String> keys = found.stream().map(DesignEntry::key).collect(Collectors.toSet());
    Stream.of(summaries.keySet(), pictures.keySet(), steps.keySet(), requested)
        .forEach(known -> known.retainAll(keys));
    for (DesignEntry entry : found) {
      // A file that cannot be read has one key, whatever is wrong with it now.
      boolean fresh =
          entry.digest().isEmpty()
              || !steps.containsKey(entry.key()) && !requested.contains(entry.key());
      entry
          .known()
          .filter(any -> fresh)
          .ifPresent(
              known -> {
                summaries.put(entry.key(), known);
                steps.put(entry.key(), Step.after(known));
              });
    }
    if (current.filter(entry -> !keys.contains(entry.key())).isPresent()) {
      working.cancel();
    }
    next();
  }

  private void restart() {
    working.cancel();
    next();
  }

  /**
   * What was requested comes first. Each kind of work is done for all before the next, slower one.
   */
  private void next() {
    if (!working.isRunning()) {
      List<DesignEntry> wanted =
          entries.stream()
              .filter(
                  entry -> requested.isEmpty() ? isWanted(entry) : requested.contains(entry.key()))
              .toList();
      Optional<DesignEntry> undrawn =
          wanted.stream().filter(entry -> !pictures.containsKey(entry.key())).findFirst();
      current =
          undrawn.or(
              () ->
                  wanted.stream()
                      .filter(entry -> stepOf(entry) != Step.DONE)
                      .min(Comparator.comparing(this::stepOf)));
      // It holds parts and lattices, so it lives only while there is work.
      compiler =
          current.map(any -> compiler.orElseGet(() -> new DesignCompiler(OsgiServices.formats())));
      current.ifPresent(undrawn.isPresent() ? this::draw : this::examine);
    }
    changed.run();
  }

  private Step stepOf(DesignEntry entry) {
    return steps.getOrDefault(entry.key(), Step.MEASURE);
  }

  private boolean isWanted(DesignEntry entry) {
    return watched && !stopped || requested.contains(entry.key());
  }

  private boolean isCurrent(DesignEntry entry) {
    return current.filter(each -> each.key().equals(entry.key())).isPresent();
  }

  private void draw(DesignEntry entry) {
    DesignCompiler used = compiler.orElseThrow();
    DesignPicture.Look wanted = look.get();
    Consumer<Optional<Pixels>> drawn =
        picture -> {
          pictures.put(entry.key(), picture);
          next();
        };
    working.start(
        progress -> DesignPicture.of(entry.file(), used, wanted, progress),
        drawn,
        unlessCancelled(cause -> drawn.accept(Optional.empty())));
  }

  /** Takes a design one step further. */
  private void examine(DesignEntry entry) {
    DesignCompiler used = compiler.orElseThrow();
    String key = entry.key();
    Step step = stepOf(entry);
    boolean asked = requested.contains(key);
    Summary before = summaries.getOrDefault(key, Summary.NONE);
    Function<Examination, Summary> work =
        examination -> {
          step.run(examination, asked);
          return before.with(examination.summary(Wording::of));
        };
    Consumer<Summary> done =
        summary -> {
          summaries.put(key, summary);
          steps.put(key, step.next());
          if (step.next() == Step.DONE) {
            requested.remove(key);
          }
          next();
        };
    int reached = steps.values().stream().mapToInt(Step::ordinal).sum();
    int total = Step.DONE.ordinal() * entries.size();
    working.start(
        progress -> {
          progress.report(reached, total);
          return examined(entry, used, work, progress.silent());
        },
        done,
        unlessCancelled(cause -> done.accept(before.with(Summary.failed(cause)))));
  }

  /** Runs in the background. */
  private Summary examined(
      DesignEntry entry,
      DesignCompiler used,
      Function<Examination, Summary> step,
      Progress progress) {
    Design design = DesignFiles.load(entry.file());
    Summary summary =
        step.apply(
            new Examination(
                () -> used.compile(design, entry.file(), progress),
                OsgiServices.computing(),
                JobMonitor.of(progress, warning -> {})));
    // A failure may be for want of memory, and a file may have changed since it was listed.
    if (!summary.hasFailed()
        && entry.digest().equals(DesignDigest.of(design, entry.file(), used))) {
      store.remember(entry.file(), entry.digest(), summary);
    }
    return summary;
  }

  /** Cancelling in the Progress view stops it all, as the button does. */
  private Consumer<String> unlessCancelled(Consumer<String> failed) {
    return cause -> {
      if (cause.equals(BackgroundTask.CANCELLED)) {
        setStopped(true);
      } else {
        failed.accept(cause);
      }
    };
  }
}
