<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="strutwork" label="Strutwork"/>
  <feature id="org.strutwork.workbench.feature"><category name="strutwork"/></feature>
  <feature id="org.strutwork.headless.feature"><category name="strutwork"/></feature>
</site>
