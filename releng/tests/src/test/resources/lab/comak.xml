<!-- Synthetic. -->
<OpenSimDocument Version="40000"><COMAKTool><model_file>block.osim</model_file>
<coordinates_file>motion.sto</coordinates_file><results_prefix>pull</results_prefix>
<prescribed_coordinates>/jointset/play/tilt</prescribed_coordinates>
<primary_coordinates>/jointset/play/slide</primary_coordinates><contact_energy_weight>0</contact_energy_weight>
<COMAKSecondaryCoordinateSet><objects><COMAKSecondaryCoordinate name="sink">
<coordinate>/jointset/play/sink </coordinate></COMAKSecondaryCoordinate></objects></COMAKSecondaryCoordinateSet>
<COMAKCostFunctionParameterSet><objects><COMAKCostFunctionParameter name="dear"><actuator>/forceset/puller</actuator>
<weight><Constant><value>4900</value></Constant></weight></COMAKCostFunctionParameter></objects></COMAKCostFunctionParameterSet>
</COMAKTool></OpenSimDocument>
