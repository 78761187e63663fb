<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<MarkerSet><objects>
<Marker name="mid"><socket_parent_frame>/bodyset/arm</socket_parent_frame><location>0 -0.1 0</location></Marker>
<Marker name="tip"><socket_parent_frame>/bodyset/arm</socket_parent_frame><location>0 -0.3 0</location></Marker>
</objects></MarkerSet>
</OpenSimDocument>
