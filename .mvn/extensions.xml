<?xml version="1.0" encoding="UTF-8"?>
<extensions>
  <!-- Lets bundles and features do without a pom.xml. Keep in step with tycho.version. -->
  <extension>
    <groupId>org.eclipse.tycho</groupId>
    <artifactId>tycho-build</artifactId>
    <version>4.0.13</version>
  </extension>
</extensions>
