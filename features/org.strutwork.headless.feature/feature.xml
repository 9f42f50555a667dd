<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.strutwork.headless.feature" label="Strutwork Headless" version="0.2.0.qualifier" provider-name="Strutwork">
  <description>The lattice model, field evaluators, slicer, file formats and command line.</description>
  <plugin id="org.strutwork.analysis" version="0.0.0"/>
  <plugin id="org.strutwork.cli" version="0.0.0"/>
  <plugin id="org.strutwork.core" version="0.0.0"/>
  <plugin id="org.strutwork.design" version="0.0.0"/>
  <plugin id="org.strutwork.formats" version="0.0.0"/>
  <plugin id="org.strutwork.jogamp" version="0.0.0"/>
  <plugin id="org.strutwork.model" version="0.0.0"/>
  <plugin id="org.strutwork.model.edit" version="0.0.0"/>
  <plugin id="org.strutwork.opencl" version="0.0.0"/>
  <plugin id="org.strutwork.render" version="0.0.0"/>
  <plugin id="org.strutwork.scan" version="0.0.0"/>
  <plugin id="org.strutwork.slicer" version="0.0.0"/>
  <plugin id="org.strutwork.surfaces" version="0.0.0"/>
  <plugin id="org.strutwork.voxel" version="0.0.0"/>
</feature>
