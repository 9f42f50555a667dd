package org.strutwork.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.strutwork.core.StrutworkException;
import org.strutwork.core.skeleton.BeamLattice;

/** The installed readers and writers. Those of a type are looked up only when one is wanted. */
public final class Formats {
  /** Where services come from: the class path, or the OSGi registry. */
  public interface Services {
    <T> List<T> all(Class<T> type);
  }

  private final Services services;

  public Formats(Services services) {
    this.services = services;
  }

  /** The formats that {@link ServiceLoader} finds. */
  public static Formats onClassPath() {
    return new Formats(new OnClassPath());
  }

  /** The services of a type, such as {@code SliceWriter.class}, in the order of their ids. */
  public <T extends FormatService> List<T> all(Class<T> type) {
    Map<String, T> byId = new TreeMap<>();
    for (T service : services.all(type)) {
      byId.put(service.format().id(), service);
    }
    return List.copyOf(byId.values());
  }

  /** The service with a format's id. */
  public <T extends FormatService> T byId(Class<T> type, String id) {
    List<String> ids = new ArrayList<>();
    for (T service : all(type)) {
      if (service.format().id().equalsIgnoreCase(id)) {
        return service;
      }
      ids.add(service.format().id());
    }
    throw new StrutworkException(
        "There is no format \"" + id + "\" for this. Use one of " + String.join(", ", ids) + ".");
  }

  /**
   * The service for a file's extension, in any letter case; of several, the one with the first id.
   */
  public <T extends FormatService> Optional<T> find(Class<T> type, Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    String extension = name.substring(name.lastIndexOf('.') + 1);
    for (T service : all(type)) {
      if (name.length() > extension.length() && service.format().extensions().contains(extension)) {
        return Optional.of(service);
      }
    }
    return Optional.empty();
  }

  /** As {@link #find}, but refuses an unknown extension with a list of the known ones. */
  public <T extends FormatService> T forFile(Class<T> type, Path file) {
    Optional<T> service = find(type, file);
    if (service.isEmpty()) {
      throw StrutworkException.in(
          file, "The name must end in one of ." + String.join(", .", extensions(type)) + ".");
    }
    return service.get();
  }

  /** The extensions of all services of a type, sorted, for a file dialog. */
  public List<String> extensions(Class<? extends FormatService> type) {
    Set<String> extensions = new TreeSet<>();
    for (FormatService service : all(type)) {
      extensions.addAll(service.format().extensions());
    }
    return List.copyOf(extensions);
  }

  public PartMesh readPart(Path file, Consumer<String> warnings) {
    return partReader(file).read(file, warnings);
  }

  /**
   * A part with the order and scope of its negative volumes, from which its solid can be made.
   *
   * @since 0.2
   */
  public PartFile readPartFile(Path file, Consumer<String> warnings) {
    return partReader(file).readVolumes(file, warnings);
  }

  private PartReader partReader(Path file) {
    Optional<PartReader> reader = find(PartReader.class, file);
    if (reader.isEmpty()) {
      String kinds = String.join(", ", extensions(PartReader.class)).toUpperCase(Locale.ROOT);
      throw StrutworkException.in(
          file,
          "A part must be a mesh or CAD file (" + kinds + "). Export one from your CAD program.");
    }
    return reader.get();
  }

  public BeamLattice readSkeleton(Path file, Consumer<String> warnings) {
    return forFile(SkeletonReader.class, file).read(file, warnings);
  }

  public ScalarFile readScalars(Path file, Consumer<String> warnings) {
    return forFile(ScalarReader.class, file).read(file, warnings);
  }

  public SliceFile openSlices(Path file, Consumer<String> warnings) {
    return forFile(SliceReader.class, file).open(file, warnings);
  }

  private static final class OnClassPath implements Services {
    /** A search opens every jar's index, and is asked for several times for each file. */
    private final Map<Class<?>, List<?>> known = new ConcurrentHashMap<>();

    @Override
    public <T> List<T> all(Class<T> type) {
      List<T> found = new ArrayList<>();
      List<?> earlier = known.get(type);
      for (Object service :
          earlier != null ? earlier : ServiceLoader.load(type, Formats.class.getClassLoader())) {
        found.add(type.cast(service));
      }
      known.putIfAbsent(type, List.copyOf(found));
      return found;
    }
  }
}
