<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.sinew.workbench.feature"><category name="sinew"/></feature>
  <feature id="org.sinew.core.feature"><category name="sinew"/></feature>
  <feature id="org.sinew.platform.feature"/>
  <category-def name="sinew" label="Sinew"/>
</site>
