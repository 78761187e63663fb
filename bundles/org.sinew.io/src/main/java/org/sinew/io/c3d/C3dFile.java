package org.sinew.io.c3d;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;

/** Reads a C3D file. Its points and channels are decoded when they are asked for. */
public final class C3dFile {
    private static final String CURE = "copy the file again, or export it again from the program that recorded it";

    private final InputFile file;
    private final ByteBuffer bytes;
    private final Processor processor;
    private final C3dHeader header;
    private final C3dParameters parameters;
    private final double scale;
    private final int points;
    private final int channels;
    private final int samplesPerFrame;
    private final int dataStart;
    private final int frames;

    private C3dFile(InputFile file) {
        this.file = file;
        // Each value takes at least twice its bytes once it is decoded.
        bytes = ByteBuffer.wrap(file.bytes(2));
        int section = bytes.limit() < 2 ? -1 : (Byte.toUnsignedInt(bytes.get(0)) - 1) * C3dHeader.BLOCK;
        if (section <= 0 || bytes.get(1) != C3dHeader.KEY) {
            throw file.fault(bytes.limit() == 0 ? "is empty" : "does not start as a C3D file does", CURE);
        }
        if (section + 4 > bytes.limit()) {
            throw file.fault("is cut off before its parameters", CURE);
        }
        processor = Processor.withCode(bytes.get(section + 3))
                .orElseThrow(() -> file.fault("names a processor that is not Intel, DEC or MIPS", CURE));
        bytes.order(processor.order());
        header = C3dHeader.of(bytes, processor);
        parameters = new C3dParameters(bytes.position(section + 4), processor);

        double statedScale = parameters.number("POINT:SCALE", 0);
        scale = statedScale != 0 ? statedScale : header.scale();
        points = header.points() > 0 ? header.points() : (int) parameters.count("POINT:USED", 0);
        channels = channelCount();
        samplesPerFrame = channels == 0 ? 0 : countSamplesPerFrame();
        long block = header.dataBlock() > 1 ? header.dataBlock() : parameters.count("POINT:DATA_START", 0);
        if (block <= 1 || !(rate() > 0 && Double.isFinite(rate() + scale)) || (scale == 0 && points > 0)) {
            throw file.fault("does not state its rate, its scale or where its data starts", CURE);
        }
        dataStart = (int) Math.min((block - 1) * C3dHeader.BLOCK, bytes.limit());
        frames = countFrames();
    }

    public static C3dFile read(InputFile file) {
        return new C3dFile(file);
    }

    /** By its extension, or else by its first bytes. */
    public static boolean matches(InputFile file) {
        byte[] start = file.readBytes(in -> in.readNBytes(2));
        return file.hasExtension("c3d") || (start.length == 2 && start[0] == 2 && start[1] == C3dHeader.KEY);
    }

    /** The decimal that a 32-bit number stands for: 59.94, not 59.939998626. */
    static double decimal(double stored) {
        return Double.parseDouble(Float.toString((float) stored));
    }

    private int channelCount() {
        int inHeader = header.samplesPerFrame() == 0 ? 0 : header.analogValues() / header.samplesPerFrame();
        return (int) Math.min(parameters.count("ANALOG:USED", inHeader), C3dHeader.LARGEST_COUNT);
    }

    /** The header gives the layout even without an analog rate, unless its count has overflowed. */
    private int countSamplesPerFrame() {
        long byRates = Math.round(parameters.number("ANALOG:RATE", 0) / rate());
        if (byRates > 0
                && byRates <= C3dHeader.LARGEST_COUNT
                && ((byRates * channels) & C3dHeader.LARGEST_COUNT) == header.analogValues()) {
            return (int) byRates;
        }
        if (header.analogValues() % channels != 0) {
            throw file.fault(
                    "is damaged: " + header.analogValues() + " analog values a frame do not fit "
                            + Wording.count(channels, "channel"),
                    CURE);
        }
        return header.analogValues() / channels;
    }

    private int countFrames() {
        long room = frameBytes() == 0 ? 0 : (bytes.limit() - dataStart) / frameBytes();
        long inHeader = header.lastFrame() - header.firstFrame() + 1L;
        long stated = parameters.count("POINT:FRAMES", inHeader);
        boolean overflowed = header.lastFrame() == C3dHeader.LARGEST_COUNT
                || stated == C3dHeader.LARGEST_COUNT
                || room > C3dHeader.LARGEST_COUNT;
        long count = inHeader > 0 && (inHeader <= room || stated > room || stated == 0) ? inHeader : stated;
        if (overflowed) {
            long last = longField("TRIAL:ACTUAL_END_FIELD");
            long known = Math.max(
                    Math.max(stated, parameters.count("POINT:LONG_FRAMES", 0)),
                    last == 0 ? 0 : last - firstFrame() + 1);
            count = known > C3dHeader.LARGEST_COUNT || last > 0 ? known : withoutPadding(room, count);
        }
        if (count > room && frameBytes() > 0) {
            throw file.fault("is cut off: it promises " + Wording.count(count, "frame") + " and holds " + room, CURE);
        }
        if (count <= 0 || frameBytes() == 0) {
            throw file.fault("has no frames of data", CURE);
        }
        file.require(InputLimit.FRAMES, (double) count);
        return (int) count;
    }

    /** With no count that can be trusted, the frames end where the zeros that fill the last block start. */
    private long withoutPadding(long room, long fewest) {
        int end = bytes.limit();
        while (end > bytes.limit() - C3dHeader.BLOCK && bytes.get(end - 1) == 0) {
            end--;
        }
        return Math.max(fewest, Math.min(room, (end - dataStart + frameBytes() - 1) / frameBytes()));
    }

    /** A number of 32 bits, stored as two words. */
    private long longField(String name) {
        double[] words = parameters.counts(name);
        return words.length == 0 ? 0 : (long) words[0] + (words.length > 1 ? (long) words[1] << 16 : 0);
    }

    private int valueBytes() {
        return storesReals() ? 4 : 2;
    }

    private long frameBytes() {
        return (4L * points + (long) channels * samplesPerFrame) * valueBytes();
    }

    public Processor processor() {
        return processor;
    }

    public boolean storesReals() {
        return scale < 0;
    }

    public C3dParameters parameters() {
        return parameters;
    }

    public int frames() {
        return frames;
    }

    /** The number of the first frame. Frame 1 is at time 0. */
    public long firstFrame() {
        long actual = longField("TRIAL:ACTUAL_START_FIELD");
        return actual > C3dHeader.LARGEST_COUNT ? actual : Math.max(1, header.firstFrame());
    }

    /** Frames a second. */
    public double rate() {
        double stated = parameters.number("POINT:RATE", 0);
        return decimal(stated > 0 ? stated : header.rate());
    }

    /** Analog samples a frame. */
    public int samplesPerFrame() {
        return samplesPerFrame;
    }

    /** One for each point; it may be empty, or repeat another. */
    public List<String> pointLabels() {
        List<String> labels = parameters.texts("POINT:LABELS");
        return IntStream.range(0, points)
                .mapToObj(i -> i < labels.size() ? labels.get(i) : "")
                .toList();
    }

    /** x, y and z in each frame, in the file's unit. In a gap all three are NaN. */
    public double[] point(int index) {
        Objects.checkIndex(index, points);
        double[] positions = new double[3 * frames];
        for (int frame = 0; frame < frames; frame++) {
            bytes.position((int) (dataStart + frame * frameBytes() + 4L * index * valueBytes()));
            double size = 0;
            for (int i = 3 * frame; i < 3 * frame + 3; i++) {
                positions[i] = storesReals() ? processor.real(bytes) : bytes.getShort() * scale;
                size += Math.abs(positions[i]);
            }
            double residual = storesReals() ? processor.real(bytes) : bytes.getShort();
            if (residual < 0 || !Double.isFinite(size)) {
                Arrays.fill(positions, 3 * frame, 3 * frame + 3, Double.NaN);
            }
        }
        return positions;
    }

    public List<Channel> channels() {
        boolean unsigned = parameters.text("ANALOG:FORMAT", 0).equalsIgnoreCase("UNSIGNED");
        double[] offsets = unsigned ? parameters.counts("ANALOG:OFFSET") : parameters.numbers("ANALOG:OFFSET");
        double[] scales = parameters.numbers("ANALOG:SCALE");
        double general = parameters.number("ANALOG:GEN_SCALE", 1);
        List<String> labels = parameters.texts("ANALOG:LABELS");
        List<String> units = parameters.texts("ANALOG:UNITS");
        List<Channel> read = new ArrayList<>();
        for (int c = 0; c < channels && samplesPerFrame > 0; c++) {
            double offset = c < offsets.length ? offsets[c] : 0;
            double factor = general * (c < scales.length ? scales[c] : 1);
            double[] samples = new double[frames * samplesPerFrame];
            for (int i = 0; i < samples.length; i++) {
                long inFrame = 4L * points + (long) (i % samplesPerFrame) * channels + c;
                bytes.position((int) (dataStart + (i / samplesPerFrame) * frameBytes() + inFrame * valueBytes()));
                double sample = (nextSample(unsigned) - offset) * factor;
                samples[i] = Double.isFinite(sample) ? sample : Double.NaN;
            }
            read.add(
                    new Channel(c < labels.size() ? labels.get(c) : "", c < units.size() ? units.get(c) : "", samples));
        }
        return read;
    }

    private double nextSample(boolean unsigned) {
        if (storesReals()) {
            return processor.real(bytes);
        }
        return unsigned ? Short.toUnsignedInt(bytes.getShort()) : bytes.getShort();
    }

    /** Those of the parameters, or else those of the header, in the order of time. */
    public List<Event> events() {
        double[] times = parameters.numbers("EVENT:TIMES");
        int count = (int) Math.min(parameters.count("EVENT:USED", times.length / 2), times.length / 2);
        Stream<Event> events = count == 0
                ? header.events().stream()
                : IntStream.range(0, count)
                        .mapToObj(i -> Event.stored(
                                times[2 * i],
                                times[2 * i + 1],
                                parameters.text("EVENT:LABELS", i),
                                parameters.text("EVENT:CONTEXTS", i)));
        return events.filter(event -> Double.isFinite(event.time()))
                .sorted(Comparator.comparingDouble(Event::time))
                .toList();
    }

    /** Throws a {@link DiagnosticException} if a plate is not described in full. */
    public List<Plate> plates() {
        return IntStream.range(0, (int) Math.min(parameters.count("FORCE_PLATFORM:USED", 0), 255))
                .mapToObj(index -> Plate.read(parameters, index, samplesPerFrame == 0 ? 0 : channels, file))
                .toList();
    }
}
