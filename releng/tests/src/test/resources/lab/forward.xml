<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<ForwardTool name="run"><model_file>arm.osim</model_file><initial_time>0</initial_time><final_time>0.02</final_time>
<integrator_error_tolerance>1e-4</integrator_error_tolerance><states_file>swing.mot</states_file>
<ControllerSet><objects><ControlSetController name="c"><controls_file>controls.xml</controls_file></ControlSetController></objects></ControllerSet>
</ForwardTool>
</OpenSimDocument>
