package org.sinew.export;

import java.util.List;
import java.util.function.Function;
import org.sinew.config.Element;
import org.sinew.config.Model;

/** The kinds of part that a model has. A test holds this list to the configuration's. */
enum Kind {
    MODEL("model", "models", true, List::of),
    BODY("body", "bodies", true, Model::bodies),
    JOINT("joint", "joints", true, Model::joints),
    MARKER("marker", "markers", false, Model::markers),
    SURFACE("surface", "surfaces", false, Model::surfaces),
    TABLE("table", "tables", false, Model::tables),
    CONSTRAINT("constraint", "constraints", true, Model::constraints),
    FDK_DOF("FDK DOF", "FDK DOFs", false, Model::fdkDofs),
    MEASURE("measure", "measures", false, Model::measures),
    MUSCLE("muscle", "muscles", true, Model::muscles),
    RESERVE("reserve", "reserves", true, Model::reserves),
    LIGAMENT("ligament", "ligaments", true, Model::ligaments),
    SPRING("spring", "springs", true, Model::springs),
    MESH_CONTACT("contact of meshes", "contacts of meshes", true, Model::contacts),
    LOAD("load", "loads", true, Model::loads),
    SUPPORT("support", "supports", true, Model::supports),
    POSE("pose", "poses", false, Model::poses),
    RESULTANT("resultant", "resultants", false, Model::resultants),
    ACTUATOR("actuator", "actuators", true, Model::bodyActuators),
    LIMIT("limit", "limits", true, Model::limits),
    MEASURE_LOAD("force along a measure", "forces along measures", true, Model::measureLoads),
    TORQUE_GENERATOR("torque generator", "torque generators", true, Model::torqueGenerators),
    POINT_CONTACT("contact of a point", "contacts of points", true, Model::pointContacts),
    GROUP("group", "groups", false, Model::groups),
    ELLIPSOID_CONTACT("contact of an ellipsoid", "contacts of ellipsoids", true, Model::ellipsoidContacts);

    final String noun;
    final String plural;

    /** Whether the mechanics depend on such a part. */
    final boolean acts;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Model, List<? extends Element>> parts;

    Kind(String noun, String plural, boolean acts, Function<Model, List<? extends Element>> parts) {
        this.noun = noun;
        this.plural = plural;
        this.acts = acts;
        this.parts = parts;
    }

    List<? extends Element> in(Model model) {
        return parts.apply(model);
    }
}
