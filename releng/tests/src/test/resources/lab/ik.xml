<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<InverseKinematicsTool name="trial"><model_file>arm.osim</model_file><marker_file>swing.trc</marker_file>
<time_range>0 1</time_range><output_motion_file>ik.mot</output_motion_file><report_marker_locations>true</report_marker_locations>
<IKTaskSet><objects><IKMarkerTask name="mid"><weight>1</weight></IKMarkerTask><IKMarkerTask name="tip"><apply>true</apply><weight>2</weight></IKMarkerTask>
<IKCoordinateTask name="flexion"><weight>0.01</weight><value_type>manual_value</value_type><value>0.1</value></IKCoordinateTask></objects></IKTaskSet>
</InverseKinematicsTool>
</OpenSimDocument>
