package org.sinew.export;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.sinew.config.Body;
import org.sinew.config.Placement;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.config.WrapObject;

/** The MuJoCo model that is being written. */
final class Mjcf {
    /** Stands for no bound, where MuJoCo wants two. */
    static final double UNBOUNDED = 1e6;

    final Xml root;
    private final Original original;

    /** By their names in Sinew. */
    private final Map<String, Xml> bodies = new HashMap<>();

    Mjcf(Original original) {
        this.original = original;
        root = new Xml("mujoco").set("model", original.model.name());
        root.add("compiler")
                .set("angle", "radian")
                .set("inertiafromgeom", false)
                .set("boundmass", Inertias.LEAST)
                .set("boundinertia", Inertias.LEAST);
        root.add("option")
                .set("gravity", original.model.gravity())
                .set("timestep", 0.001)
                .set("integrator", "implicitfast");
        root.add("statistic");
        Xml defaults = root.add("default");
        defaults.add("geom").set("contype", 0).set("conaffinity", 0).set("rgba", 0.9, 0.87, 0.78, 1);
        defaults.add("site").set("size", 0.002).set("group", 3);
        defaults.add("tendon").set("width", 0.002);
        // MuJoCo's constraints are soft. These are as hard as it allows at this time step.
        defaults.add("equality").set("solref", 0.002, 1).set("solimp", 0.9999, 0.9999, 0.001);
        defaults.add("default")
                .set("class", "marker")
                .add("site")
                .set("size", 0.007)
                .set("group", 0)
                .set("rgba", 0.2, 0.4, 1, 1);
        defaults.add("default")
                .set("class", "obstacle")
                .add("geom")
                .set("group", 3)
                .set("rgba", 0.3, 0.8, 0.8, 0.4);
        defaults.add("default")
                .set("class", "muscle")
                .add("tendon")
                .set("width", 0.003)
                .set("rgba", 0.8, 0.15, 0.15, 1);
        if (!original.shapes.isEmpty()) {
            root.add("asset");
        }
        bodies.put(Body.GROUND, root.add("worldbody"));
    }

    Xml body(String name) {
        return Objects.requireNonNull(bodies.get(name), name);
    }

    void register(String name, Xml body) {
        bodies.put(name, body);
    }

    /** Gives an element the place of a frame, in the body that holds it. */
    static Xml place(Xml element, Placement frame) {
        if (frame.position().norm() != 0) {
            element.set("pos", frame.position());
        }
        return frame.rotation().norm() == 0 ? element : element.set("euler", frame.rotation());
    }

    /** Adds a site, and gives its name. */
    String site(String wanted, Placement frame) {
        return place(body(frame.body()).add("site", original.names.fresh(Names.Space.POINT, wanted)), frame)
                .name();
    }

    String site(String wanted, Station point) {
        return site(wanted, new Placement(point.body(), point.position(), Vector3.ZERO));
    }

    /** Adds an obstacle's shape, and gives its name. */
    String geom(WrapObject object) {
        Vector3 radii = object.radii();
        Xml geom = body(object.frame().body())
                .add("geom", original.obstacle(object))
                .set("class", "obstacle")
                .set("type", object.shape().name().toLowerCase(Locale.ROOT))
                .set(
                        "size",
                        switch (object.shape()) {
                            case SPHERE -> List.of(radii.x());
                            case CYLINDER -> List.of(radii.x(), radii.z());
                            case ELLIPSOID -> List.of(radii.x(), radii.y(), radii.z());
                        });
        return place(geom, object.frame()).name();
    }

    Xml addEquality(String type, String name) {
        return root.section("equality").add(type, name);
    }
}
