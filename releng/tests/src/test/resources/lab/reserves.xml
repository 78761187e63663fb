<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<ForceSet><defaults><CoordinateActuator><optimal_force>2</optimal_force></CoordinateActuator></defaults>
<objects><CoordinateActuator name="motor"><coordinate>flexion</coordinate></CoordinateActuator></objects></ForceSet>
</OpenSimDocument>
