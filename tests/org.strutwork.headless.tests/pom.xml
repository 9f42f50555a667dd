<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.strutwork</groupId>
    <artifactId>tests</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.strutwork.headless.tests</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>Compiles the headless tests of every bundle and runs them in one JVM, on a flat class path.</description>

  <properties>
    <failIfNoTests>true</failIfNoTests>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
        <executions>
          <execution>
            <id>flat</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <testClassesDirectory>${project.build.outputDirectory}</testClassesDirectory>
              <workingDirectory>${root.dir}</workingDirectory>
              <argLine>-Djava.awt.headless=true -Dfile.encoding=UTF-8 --enable-native-access=ALL-UNNAMED</argLine>
              <!-- As in the launcher: a driver must not take over Java's signals. -->
              <environmentVariables>
                <LD_PRELOAD>${java.home}/lib/libjsig.so</LD_PRELOAD>
              </environmentVariables>
              <trimStackTrace>true</trimStackTrace>
              <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>org.junit.jupiter</groupId>
            <artifactId>junit-jupiter-engine</artifactId>
            <version>5.14.4</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
