<?xml version="1.0" encoding="UTF-8"?>
<!-- The launcher runs this at its first start, to learn which classes OpenSim's files need. -->
<OpenSimDocument Version="40000">
  <AnalyzeTool name="warm_up">
    <model_file>warm-up.osim</model_file>
    <replace_force_set>false</replace_force_set>
    <initial_time>0</initial_time>
    <final_time>0.7</final_time>
    <coordinates_file>warm-up.mot</coordinates_file>
    <lowpass_cutoff_frequency_for_coordinates>2</lowpass_cutoff_frequency_for_coordinates>
    <AnalysisSet>
      <objects>
        <StaticOptimization name="StaticOptimization"/>
      </objects>
    </AnalysisSet>
  </AnalyzeTool>
</OpenSimDocument>
