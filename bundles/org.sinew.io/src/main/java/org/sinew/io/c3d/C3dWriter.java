package org.sinew.io.c3d;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.config.diagnostic.Wording;

/**
 * Writes a C3D file of real numbers for the Intel processor.
 *
 * @param points x, y and z in each frame, by label; NaN in a gap
 * @param channels each with the same whole number of samples a frame
 */
public record C3dWriter(
        long firstFrame,
        int frames,
        double rate,
        String unit,
        Map<String, double[]> points,
        List<Channel> channels,
        List<Plate> plates,
        List<Event> events) {
    private static final int INTEGER = C3dParameters.INTEGER;
    private static final int REAL = C3dParameters.REAL;

    /** What would overflow a field of the format, if anything. */
    public Optional<String> excess() {
        if (Math.max(points.size(), channels.size()) > C3dHeader.LARGEST_COUNT) {
            return Optional.of("more than " + C3dHeader.LARGEST_COUNT + " markers or channels");
        } else if (firstFrame < 1 || firstFrame > (1L << Integer.SIZE) - frames) {
            return Optional.of("times as late as " + Wording.seconds(firstFrame / rate));
        } else if (!((float) rate > 0 && rate <= Float.MAX_VALUE)) {
            return Optional.of("a rate of " + Wording.number(rate) + " Hz");
        }
        return Stream.concat(points.values().stream(), channels.stream().map(Channel::samples))
                .flatMapToDouble(DoubleStream::of)
                .filter(value -> Math.abs(value) > Float.MAX_VALUE)
                .mapToObj(value -> "the number " + Wording.number(value))
                .findFirst();
    }

    public void write(OutputStream out) throws IOException {
        int dataBlock = 2 + parameters(0).length / C3dHeader.BLOCK;
        out.write(ParameterWriter.buffer(C3dHeader.BLOCK)
                .put(new byte[] {2, C3dHeader.KEY})
                .putShort((short) points.size())
                .putShort((short) (channels.size() * samplesPerFrame()))
                .putShort((short) Math.min(firstFrame, C3dHeader.LARGEST_COUNT))
                .putShort((short) Math.min(lastFrame(), C3dHeader.LARGEST_COUNT))
                .putShort((short) 0)
                .putFloat(-1)
                .putShort((short) dataBlock)
                .putShort((short) samplesPerFrame())
                .putFloat((float) rate)
                .array());
        out.write(parameters(dataBlock));
        ByteBuffer bytes = ParameterWriter.buffer(4 * (4 * points.size() + channels.size() * samplesPerFrame()));
        for (int frame = 0; frame < frames; frame++) {
            out.write(frame(frame, bytes.clear()).array());
        }
        out.write(new byte[Math.floorMod(-(long) frames * bytes.capacity(), C3dHeader.BLOCK)]);
    }

    private ByteBuffer frame(int frame, ByteBuffer bytes) {
        for (double[] positions : points.values()) {
            boolean seen = !Double.isNaN(positions[3 * frame]);
            for (int axis = 0; axis < 3; axis++) {
                bytes.putFloat(seen ? (float) positions[3 * frame + axis] : 0);
            }
            bytes.putFloat(seen ? 0 : -1);
        }
        for (int sample = frame * samplesPerFrame(); sample < (frame + 1) * samplesPerFrame(); sample++) {
            for (Channel channel : channels) {
                bytes.putFloat((float) channel.samples()[sample]);
            }
        }
        return bytes;
    }

    private long lastFrame() {
        return firstFrame + frames - 1;
    }

    private int samplesPerFrame() {
        return channels.isEmpty() ? 0 : channels.get(0).samples().length / frames;
    }

    private byte[] parameters(int dataBlock) {
        ParameterWriter section = new ParameterWriter()
                .group("POINT")
                .integer("USED", points.size())
                .integer("FRAMES", Math.min(frames, C3dHeader.LARGEST_COUNT))
                .real("LONG_FRAMES", frames)
                .integer("DATA_START", dataBlock)
                .real("SCALE", -1)
                .real("RATE", rate)
                .text("UNITS", unit)
                .texts("LABELS", List.copyOf(points.keySet()))
                .texts("DESCRIPTIONS", Collections.nCopies(points.size(), ""))
                .group("ANALOG")
                .integer("USED", channels.size())
                .real("RATE", rate * samplesPerFrame())
                .real("GEN_SCALE", 1)
                .text("FORMAT", "SIGNED")
                .integer("BITS", 16)
                .list(
                        "SCALE",
                        REAL,
                        1,
                        channels.stream().mapToDouble(channel -> 1).toArray())
                .list("OFFSET", INTEGER, 1, new double[channels.size()])
                .texts("LABELS", channels.stream().map(Channel::label).toList())
                .texts("DESCRIPTIONS", Collections.nCopies(channels.size(), ""))
                .texts("UNITS", channels.stream().map(Channel::unit).toList())
                .group("TRIAL")
                .numbers("ACTUAL_START_FIELD", INTEGER, words(firstFrame), 2)
                .numbers("ACTUAL_END_FIELD", INTEGER, words(lastFrame()), 2)
                .group("MANUFACTURER")
                .text("SOFTWARE", "Sinew");
        addPlates(section);
        if (!events.isEmpty()) {
            section.group("EVENT")
                    .integer("USED", events.size())
                    .texts("LABELS", events.stream().map(Event::label).toList())
                    .texts("CONTEXTS", events.stream().map(Event::context).toList())
                    .texts("DESCRIPTIONS", Collections.nCopies(events.size(), ""))
                    .list(
                            "TIMES",
                            REAL,
                            2,
                            events.stream()
                                    .flatMapToDouble(event -> DoubleStream.of(
                                            Math.floor(event.time() / 60),
                                            event.time() - 60 * Math.floor(event.time() / 60)))
                                    .toArray());
        }
        return section.section();
    }

    private void addPlates(ParameterWriter section) {
        int count = plates.size();
        int width =
                plates.stream().mapToInt(plate -> plate.channels().size()).max().orElse(6);
        section.group("FORCE_PLATFORM")
                .integer("USED", count)
                .numbers("ZERO", INTEGER, new double[2], 2)
                .numbers("TYPE", INTEGER, ofPlates(plate -> List.of(plate.type()), 1), count)
                .numbers(
                        "CHANNEL",
                        INTEGER,
                        ofPlates(
                                plate -> plate.channels().stream()
                                        .map(index -> index + 1)
                                        .toList(),
                                width),
                        width,
                        count)
                .numbers("CORNERS", REAL, ofPlates(Plate::corners, 12), 3, 4, count)
                .numbers("ORIGIN", REAL, ofPlates(Plate::origin, 3), 3, count)
                .numbers("CAL_MATRIX", REAL, ofPlates(Plate::calibration, 36), 6, 6, count);
        if (plates.stream().anyMatch(plate -> !plate.correction().isEmpty())) {
            section.numbers("FPCOPPOLY", REAL, ofPlates(Plate::correction, 12), 6, 2, count);
        }
    }

    /** Each plate's values, filled up with zeros. */
    private double[] ofPlates(Function<Plate, List<? extends Number>> values, int width) {
        return plates.stream()
                .map(values)
                .flatMapToDouble(own -> IntStream.range(0, width)
                        .mapToDouble(i -> i < own.size() ? own.get(i).doubleValue() : 0))
                .toArray();
    }

    private static double[] words(long number) {
        return new double[] {(double) (number & C3dHeader.LARGEST_COUNT), (double) (number >> 16)};
    }
}
