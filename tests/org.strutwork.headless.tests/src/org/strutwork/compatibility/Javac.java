package org.strutwork.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Shows types as a client's compiler sees them. Unlike reflection, it loads and runs nothing. */
final class Javac {
  private Javac() {}

  /** Reads the class path. The sources take the place of their classes, and add their Javadoc. */
  static <T> T read(
      String classPath, Collection<Path> sources, Function<ProcessingEnvironment, T> reader)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    // Annotations that only the build has are reported as missing, which does no harm.
    DiagnosticCollector<JavaFileObject> problems = new DiagnosticCollector<>();
    List<T> results = new ArrayList<>();
    try (StandardJavaFileManager files =
        compiler.getStandardFileManager(problems, null, StandardCharsets.UTF_8)) {
      JavaCompiler.CompilationTask task =
          compiler.getTask(
              null,
              files,
              problems,
              List.of("-proc:only", "-classpath", classPath, "-sourcepath", ""),
              List.of(Object.class.getName()),
              files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(
          List.of(
              new AbstractProcessor() {
                @Override
                public Set<String> getSupportedAnnotationTypes() {
                  return Set.of("*");
                }

                @Override
                public SourceVersion getSupportedSourceVersion() {
                  return SourceVersion.latestSupported();
                }

                @Override
                public boolean process(Set<? extends TypeElement> found, RoundEnvironment round) {
                  if (results.isEmpty()) {
                    results.add(reader.apply(processingEnv));
                  }
                  return false;
                }
              }));
      task.call();
    }
    assertEquals(1, results.size(), () -> problems.getDiagnostics().toString());
    return results.get(0);
  }
}
