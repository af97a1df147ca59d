package io.pinchline.app.cli;

import io.pinchline.app.serve.Protocol;
import io.pinchline.app.serve.Workbench;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A workbench on a free port, for the tests of one class. */
record Served(Workbench workbench) implements AutoCloseable {
    static Served start(Duration limit) throws IOException {
        return new Served(new Workbench(new Workbench.Settings(
                0, limit, Optional.empty(), new Protocol.Order(List.of(), Map.of()), Worker.class.getName())));
    }

    String url(String path) {
        return "http://127.0.0.1:" + workbench.port() + path;
    }

    @Override
    public void close() {
        workbench.close();
    }
}
