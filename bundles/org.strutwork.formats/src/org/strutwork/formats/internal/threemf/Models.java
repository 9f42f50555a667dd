package org.strutwork.formats.internal.threemf;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.geometry.Transform;
import org.strutwork.formats.internal.input.Encodings;
import org.strutwork.formats.internal.output.SafeNames;
import org.strutwork.formats.internal.slices.Spool;

/** The model parts of a 3MF file. Each is read when it is first referred to. */
final class Models {
  private final Archive archive;
  private final Optional<Spool> spool;
  private final String rootPart;
  private final Model root;
  private final Map<String, Model> byKey = new HashMap<>();
  private final Map<String, Model> bySpelling = new HashMap<>();

  /** Reads the root model. Without a spool, slices are passed over. */
  Models(Archive archive, Optional<Spool> spool) {
    this.archive = archive;
    this.spool = spool;
    rootPart = archive.rootPart();
    root = new Model(archive, rootPart, 1, spool);
    byKey.put(Archive.key(rootPart), root);
    if (!root.hasBuild()) {
      throw StrutworkException.in(
          archive.file(),
          SafeNames.oneLine(rootPart),
          "The model has no <build> element of the 3MF core specification. Export it again.");
    }
  }

  Path file() {
    return archive.file();
  }

  Model root() {
    return root;
  }

  /** A reference that puts an object of the root model where it is. */
  Reference referenceTo(ModelObject object) {
    return new Reference(rootPart, object.id(), Transform.IDENTITY, "object " + object.id());
  }

  ModelObject object(Reference reference) {
    ModelObject object = model(reference).objects().get(reference.id());
    if (object == null) {
      throw fault(reference, "There is no object " + reference.id() + ".");
    }
    return object;
  }

  /** Whether a clipping mesh stands before its lattice, as the specification demands. */
  boolean comesBefore(Reference clippingMesh, ModelObject lattice) {
    return model(clippingMesh).definesBefore(clippingMesh.id(), lattice.id());
  }

  SliceStack stack(Reference reference) {
    SliceStack stack = model(reference).stacks().get(reference.id());
    if (stack == null) {
      throw fault(reference, "There is no slice stack " + reference.id() + ".");
    }
    return stack;
  }

  StrutworkException fault(Reference reference, String cause) {
    return StrutworkException.in(archive.file(), reference.place(), cause);
  }

  private Model model(Reference reference) {
    return bySpelling.computeIfAbsent(
        reference.part(),
        part -> {
          if (!archive.has(part)) {
            throw fault(reference, "The archive lacks the part " + Encodings.quote(part) + ".");
          }
          return byKey.computeIfAbsent(
              Archive.key(part), key -> new Model(archive, part, root.unit(), spool));
        });
  }
}
