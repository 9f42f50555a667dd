import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns each product that p2 has materialised into an installation: one layout on every platform,
 * the manual and the examples, and strutwork.jar, whose manifest lists the command line's bundle
 * and all that it requires, to run without OSGi. Arguments: the products folder, the checkout, and
 * the instant at which the build began.
 */
public final class FinishProduct {
  private static final String CLI = "org.strutwork.cli";

  /** Bundles that only activators use. */
  private static final Pattern FRAMEWORK =
      Pattern.compile("org\\.(osgi|eclipse\\.(osgi|equinox|core))(\\..*)?");

  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]*\\.(SF|RSA|DSA|EC)");

  private FinishProduct() {}

  public static void main(String[] args) throws IOException {
    Path checkout = Path.of(args[1]);
    Instant started = Instant.parse(args[2]);
    for (Path file : tree(Path.of(args[0]))) {
      if (file.endsWith("launcher/cli.options")) {
        finish(outOfMacApplication(file.getParent().getParent()), checkout, started);
      }
    }
  }

  private static void finish(Path home, Path checkout, Instant started) throws IOException {
    // The product has no updater to read p2's records, and they name the build's folders.
    for (String record :
        List.of("p2", "artifacts.xml", "features", "configuration/org.eclipse.update")) {
      delete(home.resolve(record));
    }
    for (String shipped : List.of("README.md", "docs", "examples")) {
      for (Path file : tree(checkout.resolve(shipped))) {
        Files.copy(file, home.resolve(checkout.relativize(file)));
      }
    }
    writeCliJar(home.resolve("strutwork.jar"), classPath(home.resolve("plugins")));
    // Written last and dated back: a source that is newer than this file is not in the product.
    Path id = Files.writeString(home.resolve("launcher/build-id"), started.toEpochMilli() + "\n");
    Files.setLastModifiedTime(id, FileTime.from(started));
  }

  /** Without the native launcher, an application folder would be one that Finder cannot open. */
  private static Path outOfMacApplication(Path home) throws IOException {
    if (!home.endsWith("Contents/Eclipse")) {
      return home;
    }
    Path application = home.getParent().getParent();
    Path moved = Files.move(home, application.resolveSibling("strutwork"));
    delete(application);
    return moved;
  }

  private static void delete(Path root) throws IOException {
    List<Path> files = tree(root);
    for (int i = files.size() - 1; i >= 0; i--) {
      Files.delete(files.get(i));
    }
  }

  /** Everything at or under the root, each folder before its contents. */
  private static List<Path> tree(Path root) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root)) {
      return files.toList();
    }
  }

  private static List<Path> classPath(Path plugins) throws IOException {
    List<Bundle> installed = new ArrayList<>();
    try (Stream<Path> files = Files.list(plugins)) {
      for (Path file : files.sorted().toList()) {
        installed.add(Bundle.read(file));
      }
    }
    Set<Bundle> needed = new LinkedHashSet<>();
    collect(
        installed.stream().filter(bundle -> bundle.name().equals(CLI)).findFirst().orElseThrow(),
        installed,
        needed);
    List<Path> jars = new ArrayList<>();
    for (Bundle bundle : needed) {
      for (Path jar : bundle.jars()) {
        removeSignature(jar);
        jars.add(jar);
      }
    }
    return jars;
  }

  private static void collect(Bundle bundle, List<Bundle> installed, Set<Bundle> needed) {
    if (!FRAMEWORK.matcher(bundle.name()).matches() && needed.add(bundle)) {
      installed.stream().filter(bundle::needs).forEach(next -> collect(next, installed, needed));
    }
  }

  /** The JVM checks a signed jar at every start, and keeps its classes out of shared archives. */
  private static void removeSignature(Path jar) throws IOException {
    Path unsigned = jar.resolveSibling(jar.getFileName() + ".unsigned");
    try (JarFile in = new JarFile(jar.toFile(), false)) {
      if (in.stream().noneMatch(entry -> SIGNATURE.matcher(entry.getName()).matches())) {
        return;
      }
      Manifest manifest = in.getManifest();
      manifest.getEntries().clear();
      try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(unsigned), manifest)) {
        for (JarEntry entry : Collections.list(in.entries())) {
          String name = entry.getName();
          if (!name.equals(JarFile.MANIFEST_NAME) && !SIGNATURE.matcher(name).matches()) {
            out.putNextEntry(new JarEntry(name));
            in.getInputStream(entry).transferTo(out);
          }
        }
      }
    }
    Files.move(unsigned, jar, StandardCopyOption.REPLACE_EXISTING);
  }

  private static void writeCliJar(Path file, List<Path> classPath) throws IOException {
    List<String> relative =
        classPath.stream()
            .map(jar -> file.getParent().relativize(jar).toString().replace('\\', '/'))
            .toList();
    Manifest manifest = new Manifest();
    Attributes headers = manifest.getMainAttributes();
    headers.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    headers.put(Attributes.Name.MAIN_CLASS, CLI + ".internal.Main");
    headers.put(Attributes.Name.CLASS_PATH, String.join(" ", relative));
    try (OutputStream out = Files.newOutputStream(file)) {
      new JarOutputStream(out, manifest).finish();
    }
  }

  /** An installed bundle: a jar, or a folder that holds jars. */
  private record Bundle(Path location, Attributes headers) {
    private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]++|\"[^\"]*+\")++");
    private static final Pattern OPTIONAL = Pattern.compile("resolution:=\"?optional");

    static Bundle read(Path location) throws IOException {
      if (Files.isDirectory(location)) {
        try (var in = Files.newInputStream(location.resolve(JarFile.MANIFEST_NAME))) {
          return new Bundle(location, new Manifest(in).getMainAttributes());
        }
      }
      try (JarFile jar = new JarFile(location.toFile(), false)) {
        return new Bundle(location, jar.getManifest().getMainAttributes());
      }
    }

    String name() {
      return names("Bundle-SymbolicName").get(0);
    }

    boolean needs(Bundle other) {
      return names("Require-Bundle").contains(other.name())
          || !Collections.disjoint(names("Import-Package"), other.names("Export-Package"));
    }

    List<Path> jars() {
      if (!Files.isDirectory(location)) {
        return List.of(location);
      }
      return names("Bundle-ClassPath").stream()
          .filter(entry -> entry.endsWith(".jar"))
          .map(location::resolve)
          .toList();
    }

    /** What a header lists, without attributes and without what is optional. */
    private List<String> names(String header) {
      String value = headers.getValue(header);
      return CLAUSE
          .matcher(value == null ? "" : value)
          .results()
          .map(clause -> clause.group())
          .filter(clause -> !OPTIONAL.matcher(clause).find())
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }
  }
}
