package org.sinew.opensim.setup;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sinew.config.Source;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.FrameStatus;
import org.sinew.io.results.Scaled;

/** Takes the frames of one of a setup's studies, and then writes OpenSim's files. */
public final class Recording implements FrameSink {
    private final Map<Path, Export.Contents> files = new LinkedHashMap<>();
    private final Places places;
    private final Source at;
    private boolean anySolved;

    Recording(List<Export> exports, Columns columns, List<Scaled> scalings, Places places, Source at) {
        this.places = places;
        this.at = at;
        exports.forEach(export -> files.put(export.file(), export.begin(columns, scalings)));
    }

    /** OpenSim's files have no place for a frame's state, so one that was not solved is left out. */
    @Override
    public void accept(double time, double[] values, FrameStatus status) {
        if (status == FrameStatus.OK) {
            anySolved = true;
            files.values().forEach(contents -> contents.accept(time, values));
        }
    }

    /** Returns the files, of which there are none if no frame was solved. */
    public List<Path> write() {
        List<Path> written = anySolved ? List.copyOf(files.keySet()) : List.of();
        Map<Path, List<Path>> byFolder = written.stream()
                .collect(Collectors.groupingBy(
                        file -> file.toAbsolutePath().resolveSibling(""), LinkedHashMap::new, Collectors.toList()));
        write(byFolder.entrySet().iterator());
        return written;
    }

    /** The files of all folders are written before any replaces an earlier one. */
    private void write(Iterator<Map.Entry<Path, List<Path>>> folders) {
        if (!folders.hasNext()) {
            return;
        }
        Map.Entry<Path, List<Path>> folder = folders.next();
        try {
            try (StagedFiles staged = new StagedFiles(folder.getKey())) {
                for (Path file : folder.getValue()) {
                    try (Writer out = staged.stage(String.valueOf(file.getFileName()))) {
                        Objects.requireNonNull(files.get(file)).write(out);
                    }
                }
                write(folders);
                staged.commit();
            }
            places.remember(folder.getValue());
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(folder.getKey(), at, e);
        }
    }
}
