<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.strutwork.workbench.feature" label="Strutwork Workbench" version="0.2.0.qualifier" provider-name="Strutwork">
  <description>Lattice projects, the design editor, and the 3D, layer and analysis views.</description>
  <includes id="org.strutwork.headless.feature" version="0.0.0"/>
  <plugin id="org.strutwork.ui" version="0.0.0"/>
  <plugin id="org.strutwork.ui.analysis" version="0.0.0"/>
  <plugin id="org.strutwork.ui.editor" version="0.0.0"/>
  <plugin id="org.strutwork.ui.help" version="0.0.0"/>
  <plugin id="org.strutwork.ui.projects" version="0.0.0"/>
  <plugin id="org.strutwork.ui.views" version="0.0.0"/>
</feature>
