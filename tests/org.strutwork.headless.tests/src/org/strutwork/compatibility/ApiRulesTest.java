package org.strutwork.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The guard of the Java API tells the changes that break a client from those that do not. */
class ApiRulesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} }|class A { void f() {} }|lost: void f()
          class A { public int f() {} }|class A { public long f() {} }|lost: int f()
          class A { public void f() {} }|class A { public static void f() {} }|lost: void f()
          class A { public void f() {} }|class A { public void f() throws Exception {} }|lost: void f()
          class A { public void f(int... i) {} }|class A { public void f(int[] i) {} }|lost: void f(int...)
          class A { public void f() {} }|class A { public final void f() {} }|cannot override
          class A { public Class<Long> c; }|class A { public Class<Byte> c; }|lost: Class<Long> c
          class A { public int i; }|class A { public final int i; }|can assign i
          class A {}|final class A {}|can be extended
          class A {}|abstract class A {}|cannot be instantiated
          class A {}|class A { public A(int i) {} }|lost: new()
          class A<T> {}|class A<T extends Number> {}|is class <T extends Object>
          class A implements Cloneable {}|class A {}|is a Cloneable
          interface A { int I = 1; }|interface A { int I = 2; }|I = 1
          interface A {}|interface A { void f(); }|must implement void f()
          interface A {}|interface A extends Runnable {}|must implement void run()
          interface A { default void f() {} }|interface A { void f(); }|must implement
          interface A {}|sealed interface A { record B() implements A {} }|can be extended
          interface A { class B {} }|interface A {}|A.B is gone
          record A(int x) {}|record A(int x, int y) { public A(int x) { this(x, 0); } }|components [x]
          enum A { X, Y }|enum A { X }|A Y
          enum A { X, Y }|enum A { Y, X }|X before Y
          enum A { X, Y }|enum A { X, Z, Y }|
          interface A { void f(); }|interface A { default void f() {} default void g() {} }|
          final class A { public void f(int i) {} }|class A { public void f(int j) {} }|
          class A { public String toString() {} }|class A {}|
          class A { public void f() {} }|class A extends B {} class B { public void f() {} }|
          sealed interface A { record B() implements A {} }|sealed interface A { void f(); record B() implements A {} }|
          """)
  void aChangeIsJudgedAsAClientWould(String before, String after, String expected)
      throws IOException {
    List<String> breaks = Promises.parse(api(before, false).lines()).brokenBy(api(after, true));
    assertTrue(
        expected == null ? breaks.isEmpty() : breaks.toString().contains(expected),
        breaks::toString);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class A { public void f() {} }|1
          class A { /** @since 0.1 */ public void f() {} }|1
          class A { /** @since 0.2 */ public void f() {} }|0
          class A { public class B { public int i; } }|1
          class A { /** @since 0.2 */ public class B { public int i; } }|0
          class A { public String toString() {} void g() {} }|0
          """)
  void anAdditionNeedsItsTag(String after, int untagged) throws IOException {
    Promises released = api("class A {}", false);
    List<String> missing =
        read(after, (compiler, types) -> new SinceTags(compiler, released, "0.2").missingIn(types));
    assertEquals(untagged, missing.size(), missing::toString);
  }

  private Promises api(String source, boolean withInherited) throws IOException {
    return read(
        source,
        (compiler, types) -> {
          Promises promises = new Promises();
          JavaApi api = new JavaApi(compiler, name -> false);
          types.forEach(type -> api.describe(type, withInherited, promises));
          return promises;
        });
  }

  private <T> T read(String source, BiFunction<ProcessingEnvironment, List<TypeElement>, T> reader)
      throws IOException {
    Path file =
        Files.writeString(folder.resolve("A.java"), "package org.strutwork.x; public " + source);
    return Javac.read(
        folder.toString(),
        List.of(file),
        compiler ->
            reader.apply(
                compiler, new JavaApi(compiler, name -> false).types(List.of("org.strutwork.x"))));
  }
}
