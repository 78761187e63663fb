<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<InverseDynamicsTool name="trial"><model_file>arm.osim</model_file><coordinates_file>swing.mot</coordinates_file>
<time_range>0 1</time_range><lowpass_cutoff_frequency_for_coordinates>3</lowpass_cutoff_frequency_for_coordinates>
<forces_to_exclude>Muscles</forces_to_exclude><external_loads_file>loads.xml</external_loads_file></InverseDynamicsTool>
</OpenSimDocument>
