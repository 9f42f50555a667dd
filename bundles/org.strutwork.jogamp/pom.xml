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
  <artifactId>org.strutwork.jogamp</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <jogamp.version>2.6.0</jogamp.version>
  </properties>

  <build>
    <plugins>
      <!-- JogAmp looks for each natives jar beside its own, by name. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>copy</goal>
            </goals>
            <configuration>
              <outputDirectory>lib</outputDirectory>
              <stripVersion>true</stripVersion>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <artifactItem><groupId>org.jogamp.gluegen</groupId><artifactId>gluegen-rt</artifactId><version>${jogamp.version}</version></artifactItem>
                <artifactItem><groupId>org.jogamp.gluegen</groupId><artifactId>gluegen-rt</artifactId><version>${jogamp.version}</version><classifier>natives-linux-amd64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.gluegen</groupId><artifactId>gluegen-rt</artifactId><version>${jogamp.version}</version><classifier>natives-linux-aarch64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.gluegen</groupId><artifactId>gluegen-rt</artifactId><version>${jogamp.version}</version><classifier>natives-windows-amd64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.gluegen</groupId><artifactId>gluegen-rt</artifactId><version>${jogamp.version}</version><classifier>natives-macosx-universal</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.jogl</groupId><artifactId>jogl-all</artifactId><version>${jogamp.version}</version></artifactItem>
                <artifactItem><groupId>org.jogamp.jogl</groupId><artifactId>jogl-all</artifactId><version>${jogamp.version}</version><classifier>natives-linux-amd64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.jogl</groupId><artifactId>jogl-all</artifactId><version>${jogamp.version}</version><classifier>natives-linux-aarch64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.jogl</groupId><artifactId>jogl-all</artifactId><version>${jogamp.version}</version><classifier>natives-windows-amd64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.jogl</groupId><artifactId>jogl-all</artifactId><version>${jogamp.version}</version><classifier>natives-macosx-universal</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.jocl</groupId><artifactId>jocl</artifactId><version>${jogamp.version}</version></artifactItem>
                <artifactItem><groupId>org.jogamp.jocl</groupId><artifactId>jocl</artifactId><version>${jogamp.version}</version><classifier>natives-linux-amd64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.jocl</groupId><artifactId>jocl</artifactId><version>${jogamp.version}</version><classifier>natives-linux-aarch64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.jocl</groupId><artifactId>jocl</artifactId><version>${jogamp.version}</version><classifier>natives-windows-amd64</classifier></artifactItem>
                <artifactItem><groupId>org.jogamp.jocl</groupId><artifactId>jocl</artifactId><version>${jogamp.version}</version><classifier>natives-macosx-universal</classifier></artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
