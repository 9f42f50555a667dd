<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.strutwork</groupId>
    <artifactId>parent</artifactId>
    <version>0.2.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.strutwork.ui.help</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <!-- In the jar, the manual also reaches an Eclipse that has installed only the features. -->
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${root.dir}</directory>
              <prefix>manual/</prefix>
              <includes>
                <include>README.md</include>
                <include>docs/**</include>
                <include>examples/README.md</include>
                <include>examples/*.lattice</include>
                <include>examples/ci/*</include>
                <include>examples/library/*</include>
              </includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
