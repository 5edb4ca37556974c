package org.holistic.internal.chart;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Java connects to the X display that DISPLAY names even to draw in memory, and fails for good if that is gone. */
public final class Display {
    private static final String HEADLESS = "java.awt.headless";
    private static final int FIRST_PORT = 6000;
    private static final int PATIENCE_MILLISECONDS = 1000;

    private Display() {}

    /** Call this before any class of AWT is used. A display that answers is left to the program, for its own windows. */
    public static void doWithoutIfGone() {
        String display = System.getenv("DISPLAY");
        if (display != null
                && System.getProperty(HEADLESS) == null
                && !System.getProperty("os.name", "").matches("(Mac|Windows).*")
                && !answers(display)) {
            System.setProperty(HEADLESS, "true");
        }
    }

    /** A display's name is host:number.screen, with no host for a local socket. */
    static boolean answers(String display) {
        Matcher name = Pattern.compile("(.*):([0-9]{1,5})(\\.[0-9]+)?").matcher(display);
        if (!name.matches()) {
            return false;
        }
        try (Socket remote = new Socket()) {
            if (name.group(1).matches("|unix")) {
                SocketChannel.open(UnixDomainSocketAddress.of("/tmp/.X11-unix/X" + name.group(2)))
                        .close();
            } else {
                remote.connect(
                        new InetSocketAddress(name.group(1), FIRST_PORT + Integer.parseInt(name.group(2))),
                        PATIENCE_MILLISECONDS);
            }
            return true;
        } catch (IOException | IllegalArgumentException gone) {
            return false;
        }
    }
}
