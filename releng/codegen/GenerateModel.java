import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * Generates the EMF model and edit code into the two bundles' src-gen folders, without an IDE. The
 * one argument is the bundles folder.
 *
 * <p>EMF also writes manifests and build files, and merges with what it finds. So it works in an
 * empty scratch folder, and only sources, labels and icons are taken from there.
 */
public final class GenerateModel {
  private static final String MODEL = "org.strutwork.model";
  private static final String EDIT = "org.strutwork.model.edit";

  private GenerateModel() {}

  public static void main(String[] args) throws IOException {
    Path bundles = Path.of(args[0]).toAbsolutePath().normalize();
    Path scratch = Files.createTempDirectory("strutwork-codegen");
    try {
      copy(bundles.resolve(MODEL + "/model"), scratch.resolve(MODEL + "/model"));
      generate(scratch);
      for (String bundle : List.of(MODEL, EDIT)) {
        Path generated = bundles.resolve(bundle).resolve("src-gen");
        delete(generated);
        copy(scratch.resolve(bundle).resolve("src-gen"), generated);
      }
      for (String resource : List.of("plugin.properties", "icons")) {
        copy(
            scratch.resolve(EDIT).resolve(resource),
            bundles.resolve(EDIT).resolve("src-gen").resolve(resource));
      }
    } finally {
      delete(scratch);
    }
  }

  private static void generate(Path scratch) {
    for (String bundle : List.of(MODEL, EDIT)) {
      EcorePlugin.getPlatformResourceMap()
          .put(bundle, URI.createFileURI(scratch.resolve(bundle) + "/"));
    }
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    GenModel model = load(URI.createPlatformResourceURI(MODEL + "/model/lattice.genmodel", true));
    model.setModelDirectory("/" + MODEL + "/src-gen");
    model.setEditDirectory("/" + EDIT + "/src-gen");
    model.reconcile();
    model.setCanGenerate(true);
    Generator generator = new Generator();
    generator.setInput(model);
    for (String project :
        List.of(
            GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE,
            GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE)) {
      Diagnostic result = generator.generate(model, project, new BasicMonitor());
      if (result.getSeverity() >= Diagnostic.ERROR) {
        throw new IllegalStateException(result.toString());
      }
    }
  }

  private static GenModel load(URI genmodel) {
    ResourceSet resources = new ResourceSetImpl();
    resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    resources
        .getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    return (GenModel) resources.getResource(genmodel, true).getContents().get(0);
  }

  private static void copy(Path from, Path to) throws IOException {
    for (Path file : tree(from)) {
      if (Files.isRegularFile(file)) {
        Path target = to.resolve(from.relativize(file));
        Files.createDirectories(target.getParent());
        Files.copy(file, target);
      }
    }
  }

  private static void delete(Path root) throws IOException {
    for (Path file : tree(root)) {
      Files.delete(file);
    }
  }

  /** Everything at or under the root, contents before their folder. */
  private static List<Path> tree(Path root) throws IOException {
    if (!Files.exists(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
