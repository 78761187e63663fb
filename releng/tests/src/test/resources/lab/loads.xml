<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<ExternalLoads><datafile>push.mot</datafile><objects><ExternalForce name="hand"><applied_to_body>arm</applied_to_body>
<force_expressed_in_body>ground</force_expressed_in_body><point_expressed_in_body>ground</point_expressed_in_body>
<force_identifier>f_v</force_identifier><point_identifier>f_p</point_identifier></ExternalForce></objects></ExternalLoads>
</OpenSimDocument>
