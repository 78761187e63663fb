package org.sinew.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sinew.analysis.input.ModelData;
import org.sinew.config.Body;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Joint;
import org.sinew.config.Model;
import org.sinew.config.Surface;
import org.sinew.config.WrapObject;
import org.sinew.mechanics.contact.ContactSurface;

/** The model that is being exported, with what all writers share. */
final class Original {
    final Model model;
    final Stances stances;
    final Loops loops;
    final Ledger ledger;
    final Names names;

    /** The surfaces, and the skins of elastic bodies. */
    final Map<String, Shape> shapes = new LinkedHashMap<>();

    private final String ground;

    /** The files of meshes will be in {@code meshFolder}, beside the model's. */
    Original(Model model, ModelData data, Format format, String meshFolder) {
        this.model = model;
        stances = new Stances(model, data);
        loops = new Loops(stances.tree);
        ledger = new Ledger(model, format);
        names = new Names(format);
        ground = names.fresh(Names.Space.BODY, format == Format.OSIM ? Body.GROUND : "world");
        claim(Names.Space.BODY, model.bodies());
        claimCoordinates();
        // In URDF a marker is a link.
        claim(format == Format.URDF ? Names.Space.BODY : Names.Space.POINT, model.markers());
        if (format != Format.URDF) {
            claim(Names.Space.FORCE, model.muscles());
        }
        for (Surface surface : model.surfaces()) {
            addShape(surface.name(), surface.body(), data.surface(surface.name()), meshFolder);
            ledger.hold(surface);
        }
        data.solids()
                .forEach(solid -> addShape(solid.elastic().name() + " skin", solid.body(), solid.skin(), meshFolder));
        model.bodies()
                .forEach(body -> ledger.approximateIf(
                        body.elastic() != null, body, "an elastic body is rigid there, and has no gauges"));
    }

    private void addShape(String name, String body, ContactSurface mesh, String folder) {
        // A mesh that was exported before has its body's name in its own.
        String stem = names.fresh(
                Names.Space.FILE, name.startsWith(body + "." + body + "_") ? name.substring(body.length() + 1) : name);
        shapes.put(name, new Shape(names.fresh(Names.Space.SHAPE, stem), body, folder + "/" + stem + ".obj", mesh));
    }

    Shape shape(String surface) {
        return Objects.requireNonNull(shapes.get(surface), surface);
    }

    /** A coordinate keeps a name that its joint gave it and no other has. The others take their joint's in front. */
    private void claimCoordinates() {
        List<String> all = model.joints().stream()
                .flatMap(joint -> joint.coordinateNames().stream())
                .toList();
        List<Names.Claim> claims = new ArrayList<>();
        for (Joint joint : model.joints()) {
            for (String name : joint.coordinateNames()) {
                boolean own = !joint.coordinates().isEmpty() && Collections.frequency(all, name) == 1;
                claims.add(new Names.Claim(
                        key(new Formula.Coordinate(joint.name(), name)),
                        own ? name : joint.name() + "_" + name,
                        joint.source()));
            }
        }
        names.claim(Names.Space.COORDINATE, claims);
    }

    private void claim(Names.Space space, List<? extends Element> parts) {
        names.claim(
                space,
                parts.stream()
                        .map(part -> new Names.Claim(key(part), part.name(), part.source()))
                        .toList());
    }

    private String key(Element part) {
        return ledger.kindOf(part).noun + " " + part.name();
    }

    private static String key(Formula.Coordinate coordinate) {
        return "coordinate " + coordinate.joint() + "." + coordinate.coordinate();
    }

    /** Accounts for a part that is being written, and gives its name there. */
    String hold(Names.Space space, Element part) {
        ledger.hold(part);
        claim(space, List.of(part));
        return names.of(key(part));
    }

    /** A name for an obstacle's shape: its own, without its body's in front. */
    String obstacle(WrapObject object) {
        String front = object.frame().body() + ".";
        return names.fresh(
                Names.Space.SHAPE, object.name().substring(object.name().startsWith(front) ? front.length() : 0));
    }

    String body(String name) {
        return name.equals(Body.GROUND) ? ground : names.of(Kind.BODY.noun + " " + name);
    }

    /** The formula must be a coordinate. */
    String coordinate(Formula coordinate) {
        return names.of(key((Formula.Coordinate) coordinate));
    }

    static List<Formula.Coordinate> coordinatesOf(Joint joint) {
        return joint.coordinateNames().stream()
                .map(name -> new Formula.Coordinate(joint.name(), name))
                .toList();
    }

    Body bodyCalled(String name) {
        return model.bodies().stream()
                .filter(body -> body.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
