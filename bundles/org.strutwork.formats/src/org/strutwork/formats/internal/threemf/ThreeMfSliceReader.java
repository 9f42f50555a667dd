package org.strutwork.formats.internal.threemf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.internal.io.Numbers;
import org.strutwork.formats.Format;
import org.strutwork.formats.SliceFile;
import org.strutwork.formats.SliceReader;
import org.strutwork.formats.internal.slices.Sheet;
import org.strutwork.formats.internal.slices.Stack;
import org.strutwork.formats.internal.slices.StackedSlices;

/** Opens the slice stacks that a 3MF file builds. */
@Component(service = SliceReader.class)
public final class ThreeMfSliceReader implements SliceReader {
  @Override
  public Format format() {
    return new Format("3mf", "3MF slices", "3mf");
  }

  @Override
  public SliceFile open(Path file, Consumer<String> warnings) {
    try (Archive archive = new Archive(file)) {
      return StackedSlices.open(
          file,
          "3MF slice stack",
          spool -> stacks(new Models(archive, Optional.of(spool)), warnings));
    }
  }

  private static List<Stack> stacks(Models models, Consumer<String> warnings) {
    Map<SliceStack, List<Sheet>> joined = new IdentityHashMap<>();
    for (SliceStack stack : models.root().stacks().values()) {
      joined.put(stack, sheets(models, stack));
    }
    List<Stack> stacks = new ArrayList<>();
    long unsliced = 0;
    for (Build.Placed placed : Build.of(models, warnings)) {
      Optional<Reference> reference = placed.object().sliceStack();
      if (reference.isEmpty()) {
        unsliced += placed.covered() ? 0 : 1;
      } else if (placed.isPlanar()) {
        SliceStack stack = models.stack(reference.get());
        List<Sheet> sheets = joined.computeIfAbsent(stack, key -> sheets(models, stack));
        stacks.add(new Stack(stack.bottom(), sheets, placed.transform()));
      } else {
        throw models.fault(placed.item(), Build.NOT_PLANAR);
      }
    }
    if (stacks.isEmpty()) {
      throw StrutworkException.in(
          models.file(), "The file builds no slices. Import it as a part or as struts.");
    }
    if (unsliced > 0) {
      warnings.accept(
          models.file() + ": Left out " + Numbers.count(unsliced, "object") + " without slices.");
    }
    return stacks;
  }

  /** A stack's own sheets, or those of the stacks that it refers to, one on top of the other. */
  private static List<Sheet> sheets(Models models, SliceStack stack) {
    List<Sheet> sheets = new ArrayList<>(stack.sheets());
    for (Reference link : stack.links()) {
      SliceStack linked = models.stack(link);
      if (!linked.links().isEmpty()) {
        throw models.fault(
            link, "The slice stack that this refers to refers to another, which is not allowed.");
      }
      double below = sheets.isEmpty() ? stack.bottom() : sheets.get(sheets.size() - 1).top();
      if (!linked.sheets().isEmpty()
          && (linked.sheets().get(0).top() < below
              || linked.sheets().get(0).top() == below && !sheets.isEmpty())) {
        throw models.fault(link, "The slices that this refers to start below those before them.");
      }
      sheets.addAll(linked.sheets());
    }
    return sheets;
  }
}
