<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<AnalyzeTool name="trial"><model_file>arm.osim</model_file><coordinates_file>swing.mot</coordinates_file>
<initial_time>0</initial_time><final_time>0.4</final_time><force_set_files>reserves.xml</force_set_files>
<AnalysisSet><objects><StaticOptimization name="S"><activation_exponent>2</activation_exponent><step_interval>1</step_interval></StaticOptimization>
<MuscleAnalysis name="M"><muscle_list>all</muscle_list><moment_arm_coordinate_list>flexion</moment_arm_coordinate_list></MuscleAnalysis>
</objects></AnalysisSet></AnalyzeTool>
</OpenSimDocument>
