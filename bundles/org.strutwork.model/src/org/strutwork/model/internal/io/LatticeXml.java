package org.strutwork.model.internal.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.strutwork.model.Design;
import org.strutwork.model.LatticePackage;
import org.strutwork.model.internal.meta.Meta;

/** Turns the bytes of a .lattice file into a design, and back. */
public final class LatticeXml {
  private LatticeXml() {}

  /** The newest format that this version reads: that of the latest addition to the model. */
  public static int newestFormat() {
    int newest = 1;
    for (Iterator<EObject> all = LatticePackage.eINSTANCE.eAllContents(); all.hasNext(); ) {
      if (all.next() instanceof ENamedElement element) {
        newest = Math.max(newest, Meta.since(element));
      }
    }
    return newest;
  }

  /**
   * Reads a design; {@code file} is what errors call it. Values are not validated here, so that an
   * editor can open a faulty design and show its problems.
   *
   * @throws StrutworkException with line and cause, for anything that the model cannot hold
   */
  public static Design parse(byte[] bytes, Path file) {
    return DesignReader.read(bytes, file);
  }

  /**
   * A design that means what it meant when it was read gives the very same bytes. Otherwise it is
   * laid out afresh, in the oldest format that holds it, and keeps its comments and empty lines.
   */
  public static byte[] toBytes(Design design) {
    Optional<SourceText> origin = SourceText.of(design);
    byte[] laidOut = DesignWriter.write(design).getBytes(StandardCharsets.UTF_8);
    return origin.isPresent() && Arrays.equals(laidOut, origin.get().laidOut())
        ? origin.get().bytes().clone()
        : laidOut;
  }

  /** The line that an element stood on when its design was read. */
  public static OptionalInt lineOf(EObject element) {
    int line =
        SourceText.of(EcoreUtil.getRootContainer(element))
            .map(origin -> origin.notesOf(element).line)
            .orElse(0);
    return line == 0 ? OptionalInt.empty() : OptionalInt.of(line);
  }
}
