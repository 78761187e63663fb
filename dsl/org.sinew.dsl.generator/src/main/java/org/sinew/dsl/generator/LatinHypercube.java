package org.sinew.dsl.generator;

import com.google.common.hash.Hashing;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/**
 * Seeded samples that never change: the Java specification fixes {@link Random}'s algorithm, and a test holds this use
 * of it. Each variable has a stream of its own, so adding, moving or fixing one leaves the others' values alone.
 */
final class LatinHypercube {
    private LatinHypercube() {}

    /** One fraction in each of {@code count} equal parts of the range from 0 to 1, in a random order. */
    static double[] fractions(int count, long seed, String variable) {
        byte[] digest = Hashing.sha256()
                .hashString(seed + " " + variable, StandardCharsets.UTF_8)
                .asBytes();
        Random random = new Random(ByteBuffer.wrap(digest).getLong());
        double[] fractions = new double[count];
        for (int i = 0; i < count; i++) {
            int other = random.nextInt(i + 1);
            fractions[i] = fractions[other];
            fractions[other] = (i + random.nextDouble()) / count;
        }
        return fractions;
    }
}
