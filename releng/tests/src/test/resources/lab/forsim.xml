<!-- Synthetic. -->
<OpenSimDocument Version="40000"><ForsimTool><model_file>block.osim</model_file>
<results_file_basename>rest</results_file_basename><start_time>-1</start_time><stop_time>-1</stop_time>
<report_time_step>0.25</report_time_step><unconstrained_coordinates>slide sink</unconstrained_coordinates>
<actuator_input_file>inputs.sto</actuator_input_file>
<AnalysisSet><objects><ForceReporter name="Forces"/></objects></AnalysisSet>
</ForsimTool></OpenSimDocument>
