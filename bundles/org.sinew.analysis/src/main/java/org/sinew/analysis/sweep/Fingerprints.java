package org.sinew.analysis.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Source;
import org.sinew.config.Study;

/**
 * Digests of all that a study's results depend on: its values and the contents of its files, but not where either is
 * kept. The records are walked by reflection, so that a new property can never be forgotten.
 */
public final class Fingerprints {
    private static final int FILES_KEPT = 1024;
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private final Map<Path, String> files = new LinkedHashMap<>(16, 0.75f, true);

    /** Take it before the study reads its files: one that changes in between then looks changed the next time. */
    public String of(Study study) {
        StringBuilder contents = new StringBuilder();
        describe(study, contents);
        return ofText(contents.toString());
    }

    public static String ofText(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private void describe(@Nullable Object value, StringBuilder out) {
        if (value instanceof Double number) {
            out.append(Double.doubleToLongBits(number));
        } else if (value instanceof Path file) {
            out.append(ofFile(file));
        } else if (value instanceof String text) {
            out.append(text.length()).append(':').append(text);
        } else if (value instanceof List<?> list) {
            out.append(list.size()).append('[');
            list.forEach(entry -> describe(entry, out));
        } else if (!(value instanceof Record)) {
            out.append(value);
        } else if (!(value instanceof Source)) {
            out.append(value.getClass().getSimpleName()).append('(');
            for (RecordComponent component : COMPONENTS.get(value.getClass())) {
                try {
                    describe(component.getAccessor().invoke(value), out);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        out.append(',');
    }

    private String ofFile(Path file) {
        String digest;
        synchronized (files) {
            digest = files.get(file);
        }
        digest = digest == null ? read(file) : digest;
        synchronized (files) {
            files.put(file, digest);
            if (files.size() > FILES_KEPT) {
                files.remove(files.keySet().iterator().next());
            }
        }
        return digest;
    }

    /** A file that cannot be read is explained by its own reader. */
    private static String read(Path file) {
        if (!Files.isRegularFile(file)) {
            return "missing";
        }
        MessageDigest digest = sha256();
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            Files.copy(file, out);
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException e) {
            return "unreadable";
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
