package org.sinew.io.mesh;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;

/** Finds the files that a mesh's file pulls in, without building the mesh. Only Abaqus's format has any. */
public final class IncludedFiles {
    private static final Pattern INCLUSION =
            Pattern.compile("(?i)\\s*\\*\\s*(?:INCLUDE|NODE|ELEMENT)\\s*,(?:.*,)?\\s*INPUT\\s*=([^,]*)");

    private IncludedFiles() {}

    /** At any depth. A fault is left for the mesh's reader to explain. */
    public static List<Path> of(Path file) {
        List<Path> found = new ArrayList<>(List.of(file));
        for (int i = 0;
                i < Math.min(found.size(), InputLimit.INCLUDED_FILES.most())
                        && InputFile.of(file).hasExtension("inp");
                i++) {
            Path including = found.get(i);
            try {
                InputFile.of(including).text().lines().forEach(line -> {
                    Matcher inclusion = INCLUSION.matcher(line);
                    if (inclusion.lookingAt()) {
                        String name = inclusion.group(1).strip().replace("\"", "");
                        Path next = including
                                .resolveSibling(name.replace('\\', '/'))
                                .normalize();
                        if (!found.contains(next) && Files.isRegularFile(next)) {
                            found.add(next);
                        }
                    }
                });
            } catch (DiagnosticException | InvalidPathException unreadable) {
                break;
            }
        }
        return List.copyOf(found.subList(1, found.size()));
    }
}
