package io.pinchline.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Properties;
import picocli.CommandLine;

/** The {@code pinchline} program. */
@CommandLine.Command(
        name = "pinchline",
        description = "Simulates and designs heat-exchanger networks, and finds their pinch targets.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpWidth = 100,
        subcommands = {
            RunCommand.class,
            DesignCommand.class,
            PinchCommand.class,
            SynthesizeCommand.class,
            FluidsCommand.class
        },
        footer = "%nExit status: 0 done, 1 valid input with no valid answer, 2 bad input or usage.")
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(run(arguments, utf8(System.out), utf8(System.err)));
    }

    /** Runs a command line, and returns its exit status. */
    public static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((error, given) -> {
                    err.println("pinchline: " + error.getMessage());
                    CommandLine.UnmatchedArgumentException.printSuggestions(error, err);
                    err.println(
                            "See '" + error.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return CaseCommand.BAD_INPUT;
                });
        int status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        out.flush();
        err.flush();
        return arguments.length == 0 ? CaseCommand.BAD_INPUT : status;
    }

    private static PrintWriter utf8(OutputStream stream) {
        return new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    }

    /** Reads the version that the build wrote. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() throws IOException {
            try (InputStream stream = Main.class.getResourceAsStream("version.properties")) {
                Properties properties = new Properties();
                properties.load(stream);
                return new String[] {"pinchline " + properties.getProperty("version")};
            }
        }
    }
}
