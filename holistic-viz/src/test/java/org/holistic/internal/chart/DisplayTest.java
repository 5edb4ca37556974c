package org.holistic.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;

class DisplayTest {

    @Test
    void aForwardedDisplayAnswersUntilItIsClosed() throws IOException {
        String display;
        try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            display = server.getInetAddress().getHostAddress() + ":" + (server.getLocalPort() - 6000) + ".0";
            assertThat(Display.answers(display)).isTrue();
        }
        assertThat(Display.answers(display)).isFalse();
    }

    @Test
    void aNameThatIsNoDisplayDoesNotAnswer() {
        assertThat(Display.answers("none")).isFalse();
    }
}
