package io.pinchline.app.serve;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;

/** One worker, which can be killed whatever it is doing. */
final class WorkerProcess {
    private final Process process;
    private final BufferedReader replies;

    WorkerProcess(String mainClass) throws IOException {
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx1g",
                        "-XX:+UseSerialGC",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-XX:+DisplayVMOutputToStderr",
                        "--enable-native-access=ALL-UNNAMED",
                        "-cp",
                        System.getProperty("java.class.path"),
                        mainClass)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        replies = process.inputReader(StandardCharsets.UTF_8);
    }

    synchronized void send(Protocol.Order order) throws IOException {
        OutputStream orders = process.getOutputStream();
        orders.write(Protocol.JSON.writeValueAsBytes(order));
        orders.write('\n');
        orders.flush();
    }

    /** Waits for the end of the command that was sent. */
    Protocol.Outcome await(Consumer<Protocol.Progress> progress) throws IOException {
        for (String line = replies.readLine(); line != null; line = replies.readLine()) {
            // A native library may print too.
            Protocol.Reply reply = line.startsWith("{")
                    ? Protocol.JSON.readValue(line, Protocol.Reply.class)
                    : new Protocol.Reply(null, null);
            if (reply.outcome() != null) {
                return reply.outcome();
            }
            Optional.ofNullable(reply.progress()).ifPresent(progress);
        }
        throw new IOException("the worker has ended");
    }

    boolean alive() {
        return process.isAlive();
    }

    void kill() {
        process.destroyForcibly();
    }
}
