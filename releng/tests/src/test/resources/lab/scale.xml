<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<ScaleTool name="subject"><mass>3</mass><GenericModelMaker><model_file>arm.osim</model_file></GenericModelMaker>
<ModelScaler><scaling_order>measurements</scaling_order><marker_file>swing.trc</marker_file><time_range>0 0.2</time_range>
<MeasurementSet><objects><Measurement name="arm"><MarkerPairSet><objects><MarkerPair><markers>mid tip</markers></MarkerPair></objects></MarkerPairSet>
<BodyScaleSet><objects><BodyScale name="arm"><axes>X Y Z</axes></BodyScale></objects></BodyScaleSet></Measurement></objects></MeasurementSet>
<output_scale_file>factors.xml</output_scale_file></ModelScaler>
<MarkerPlacer><marker_file>swing.trc</marker_file><time_range>0 0.2</time_range><output_model_file>subject.osim</output_model_file>
<IKTaskSet><objects><IKMarkerTask name="mid"><weight>1</weight></IKMarkerTask><IKMarkerTask name="tip"><apply>true</apply><weight>2</weight></IKMarkerTask>
<IKCoordinateTask name="flexion"><weight>0.01</weight><value_type>manual_value</value_type><value>0.1</value></IKCoordinateTask></objects></IKTaskSet>
</MarkerPlacer></ScaleTool>
</OpenSimDocument>
