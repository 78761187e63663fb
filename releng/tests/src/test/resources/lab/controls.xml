<!-- Synthetic. -->
<OpenSimDocument Version="40000">
<ControlSet><objects><ControlLinear name="biceps.excitation"><use_steps>false</use_steps><x_nodes>
<ControlLinearNode><t>0</t><value>0.1</value></ControlLinearNode>
<ControlLinearNode><t>0.1</t><value>0.25</value></ControlLinearNode>
</x_nodes></ControlLinear></objects></ControlSet>
</OpenSimDocument>
