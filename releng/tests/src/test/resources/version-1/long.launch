<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.sinew.ui.launch.study">
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_PATHS">
        <listEntry value="/project/arm.sinew"/>
    </listAttribute>
    <listAttribute key="org.eclipse.debug.core.MAPPED_RESOURCE_TYPES">
        <listEntry value="1"/>
    </listAttribute>
    <stringAttribute key="org.eclipse.debug.ui.ATTR_CONSOLE_ENCODING" value="UTF-8"/>
    <stringAttribute key="org.sinew.model" value="/project/arm.sinew"/>
    <stringAttribute key="org.sinew.output" value="results"/>
    <listAttribute key="org.sinew.overrides">
        <listEntry value="load = 2000 kg"/>
    </listAttribute>
    <stringAttribute key="org.sinew.study" value="hold"/>
</launchConfiguration>
