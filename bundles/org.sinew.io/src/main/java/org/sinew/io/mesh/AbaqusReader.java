package org.sinew.io.mesh;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/** Reads the nodes and the solid tetrahedra of an Abaqus or CalculiX input file, and of the files that it includes. */
final class AbaqusReader {

    private static final Pattern SEPARATOR = Pattern.compile(",");
    private static final Pattern TETRAHEDRON = Pattern.compile("D?C3D(4|10)[A-Z]*");

    private final TetBuilder mesh;
    private final List<Long> element = new ArrayList<>();
    private final Set<Path> beingRead = new HashSet<>();
    private int inclusions;
    private String keyword = "";
    private String type = "";

    private AbaqusReader(TetBuilder mesh) {
        this.mesh = mesh;
    }

    static void read(InputFile file, TetBuilder mesh) {
        AbaqusReader reader = new AbaqusReader(mesh);
        reader.readFile(file);
        reader.requireWholeElement(file);
    }

    private void readFile(InputFile file) {
        Path path = file.path().toAbsolutePath().normalize();
        if (!beingRead.add(path)) {
            throw file.fault("includes itself", "remove the `INPUT` that leads back to it");
        }
        file.readText(in -> {
            readLines(file, in);
            return mesh;
        });
        beingRead.remove(path);
    }

    private void readLines(InputFile file, BufferedReader in) throws IOException {
        Numbers numbers = new Numbers(file);
        int number = 0;
        for (String written = in.readLine(); written != null; written = in.readLine()) {
            number++;
            String line = Words.trim(written);
            if (line.isEmpty() || line.startsWith("**")) {
                continue;
            }
            List<String> cells =
                    SEPARATOR.splitAsStream(line).map(String::strip).toList();
            if (line.startsWith("*")) {
                open(file, number, cells);
            } else if (keyword.equals("NODE")) {
                double[] values = new double[4];
                for (int i = 0; i < values.length; i++) {
                    String cell = i < cells.size() ? cells.get(i).replaceAll("[dD]", "e") : "";
                    values[i] = numbers.require(cell, number, i == 0 ? "the node's number" : "a coordinate");
                }
                mesh.node((long) values[0], values[1], values[2], values[3]);
            } else if (keyword.equals("ELEMENT") && type.contains("C3D")) {
                for (String cell : cells) {
                    element.add((long) numbers.require(cell, number, "an entry of the element"));
                }
                closeElement(file, number);
            } else if ((keyword.equals("INSTANCE") || keyword.equals("SYSTEM"))
                    && cells.stream().anyMatch(cell -> Numbers.parse(cell) != 0)) {
                throw file.faultAt(
                        number,
                        "`*" + keyword + "` moves the nodes, which Sinew does not follow",
                        "export a flat input file, or remove this and give the body a `mesh_position`");
            }
        }
    }

    private void open(InputFile file, int line, List<String> cells) {
        Map<String, String> options = new HashMap<>();
        for (String cell : cells) {
            int equals = cell.indexOf('=');
            if (equals > 0) {
                options.put(
                        cell.substring(0, equals).strip().toUpperCase(Locale.ROOT),
                        cell.substring(equals + 1).strip().replace("\"", ""));
            }
        }
        String name = cells.get(0).substring(1).strip().toUpperCase(Locale.ROOT);
        if (!name.equals("INCLUDE")) {
            requireWholeElement(file);
            keyword = name;
            type = options.getOrDefault("TYPE", "").toUpperCase(Locale.ROOT);
        }
        String input = options.get("INPUT");
        if (input != null && Set.of("INCLUDE", "NODE", "ELEMENT").contains(name)) {
            InputLimit.INCLUDED_FILES.check(++inclusions, file.line(line), "the mesh", "put it in fewer files");
            if (input.indexOf(0) >= 0) {
                throw file.faultAt(line, "this inclusion leads nowhere", "put the mesh in one file");
            }
            readFile(new InputFile(file.path().resolveSibling(input.replace('\\', '/')), file.line(line)));
        }
    }

    /** An element may go on over several lines. */
    private void closeElement(InputFile file, int line) {
        Matcher tetrahedron = TETRAHEDRON.matcher(type);
        if (element.isEmpty()) {
            return;
        } else if (!tetrahedron.matches()) {
            throw mesh.otherSolid(element.get(0), type);
        }
        int count = Integer.parseInt(tetrahedron.group(1));
        if (element.size() > count + 1) {
            throw file.faultAt(line, "element " + element.get(0) + " does not have " + count + " nodes", Cursor.CURE);
        } else if (element.size() == count + 1) {
            mesh.cell(
                    element.get(0),
                    element.stream().skip(1).mapToLong(Long::longValue).toArray());
            element.clear();
        }
    }

    private void requireWholeElement(InputFile file) {
        if (!element.isEmpty()) {
            throw file.fault("has too few nodes for element " + element.get(0), Cursor.CURE);
        }
    }
}
