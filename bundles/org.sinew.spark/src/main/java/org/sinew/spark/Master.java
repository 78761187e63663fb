package org.sinew.spark;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.io.InputFile;
import org.sinew.run.ClusterException;
import org.sinew.run.RequestException;

/** The address of a Spark master. A standalone one has {@code hosts}: the master, and any that stand by. */
record Master(String address, List<InetSocketAddress> hosts) {
    private static final Pattern LOCAL = Pattern.compile("local(\\[(\\*|[1-9]\\d{0,3})(, ?[1-9]\\d{0,3})?])?");
    private static final Pattern MANAGED = Pattern.compile("yarn|k8s://\\S+");
    private static final Pattern HOST = Pattern.compile("([\\w.-]+|\\[[\\p{XDigit}:.]+]):([1-9]\\d{0,4})");
    private static final String STANDALONE = "spark://";
    private static final int LAST_PORT = 65_535;
    private static final int CONNECT_MILLISECONDS = 10_000;

    static Master of(String address) {
        if (LOCAL.matcher(address).matches() || MANAGED.matcher(address).matches()) {
            return new Master(address, List.of());
        }
        if (!address.startsWith(STANDALONE)) {
            throw malformed(address);
        }
        List<InetSocketAddress> hosts = new ArrayList<>();
        for (String part : address.substring(STANDALONE.length()).split(",", -1)) {
            Matcher host = HOST.matcher(part);
            if (!host.matches() || Integer.parseInt(host.group(2)) > LAST_PORT) {
                throw malformed(address);
            }
            hosts.add(InetSocketAddress.createUnresolved(host.group(1), Integer.parseInt(host.group(2))));
        }
        return new Master(address, hosts);
    }

    private static RequestException malformed(String address) {
        return new RequestException("`" + address + "` is not the address of a Spark master;"
                + " write `spark://HOST:PORT`, or `local[N]` to try Spark on N cores of this machine");
    }

    /** Whether the driver is its own executor. */
    boolean isLocal() {
        return LOCAL.matcher(address).matches();
    }

    /** Whether no other machine can take part. */
    boolean isOnLoopback() {
        return isLocal() || (!hosts.isEmpty() && hosts.stream().allMatch(Master::isLoopback));
    }

    private static boolean isLoopback(InetSocketAddress host) {
        try {
            return InetAddress.getByName(host.getHostString()).isLoopbackAddress();
        } catch (UnknownHostException e) {
            return false;
        }
    }

    /** Spark itself would try for a minute, and not say why it failed. */
    void requireListening() {
        String reason = null;
        for (InetSocketAddress host : hosts) {
            try (Socket socket = new Socket()) {
                socket.connect(new InetSocketAddress(host.getHostString(), host.getPort()), CONNECT_MILLISECONDS);
                return;
            } catch (IOException e) {
                reason = e instanceof UnknownHostException ? "no host has that name" : InputFile.reason(e);
            }
        }
        if (reason != null) {
            throw new ClusterException(
                    "cannot reach the Spark master `" + address + "`: " + reason,
                    "start it, and give the address that heads its web page");
        }
    }

    @Override
    public String toString() {
        return address;
    }
}
