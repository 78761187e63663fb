package org.sinew.product;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Constants;
import aQute.bnd.osgi.Domain;
import aQute.bnd.osgi.Jar;
import aQute.libg.glob.Glob;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The bundles that features may name: those on the class path, and plain jars wrapped by bnd. */
final class BundlePool {
    /** Its {@code origins} are the jars that Maven gave for it. */
    record Entry(String id, String version, Path jar, List<Path> origins) {
        String fileName() {
            return id + "_" + version + ".jar";
        }
    }

    private final Map<String, Entry> bundles = new HashMap<>();
    private final List<Path> jars;
    private final Path folder;

    /** Each bundle is copied into {@code folder} once, so that the products can link to it. */
    BundlePool(List<Path> jars, Path folder) throws IOException {
        this.jars = jars;
        this.folder = Files.createDirectories(folder);
        for (Path jar : jars) {
            offer(jar, List.of(jar));
        }
    }

    private void offer(Path jar, List<Path> origins) throws IOException {
        Domain manifest = Domain.domain(jar.toFile());
        if (manifest != null && manifest.getBundleSymbolicName() != null) {
            String id = manifest.getBundleSymbolicName().getKey();
            bundles.put(id, new Entry(id, manifest.getBundleVersion(), jar, origins));
        }
    }

    /** The recipe is named after its bundle. Its {@code jars} are patterns for the names of the jars to wrap. */
    void wrap(Path recipe) throws Exception {
        String id = String.valueOf(recipe.getFileName()).replaceFirst("\\.bnd$", "");
        Path wrapped = folder.resolve(id + ".jar");
        List<Path> origins = new ArrayList<>();
        try (Builder builder = new Builder()) {
            builder.setProperties(recipe.toFile());
            builder.setProperty(Constants.BUNDLE_SYMBOLICNAME, id);
            builder.setProperty(Constants.NOIMPORTJAVA, "true");
            Glob patterns = new Glob("{" + builder.getProperty("jars").replace(" ", "") + "}");
            for (Path jar : jars) {
                if (patterns.matches(String.valueOf(jar.getFileName()))) {
                    builder.addClasspath(jar.toFile());
                    origins.add(jar);
                }
            }
            Jar built = builder.build();
            if (!builder.getErrors().isEmpty()) {
                throw new IOException(recipe + ": " + builder.getErrors());
            }
            built.write(wrapped.toFile());
        }
        offer(wrapped, origins);
    }

    Entry take(String id) throws IOException {
        Entry entry = bundles.get(id);
        if (entry == null) {
            throw new IOException("a feature names " + id + ", but no dependency or wrapped jar is that bundle");
        }
        Path copy = folder.resolve(entry.fileName());
        return new Entry(
                id, entry.version(), Files.exists(copy) ? copy : Files.copy(entry.jar(), copy), entry.origins());
    }
}
