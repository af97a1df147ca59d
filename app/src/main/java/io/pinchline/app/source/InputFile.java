package io.pinchline.app.source;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** A user's file, read whole. Text is decoded in this one place. */
public final class InputFile {
    private static final long LARGEST = 64L << 20;

    private final String name;
    private final byte[] bytes;

    public InputFile(String name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes.clone();
    }

    /** Throws {@link BadInputException} if the file cannot be read. */
    public static InputFile read(String name) {
        Origin origin = new Origin(name, 0);
        try {
            Path path = Path.of(name);
            if (Files.isDirectory(path)) {
                throw new BadInputException(origin, "file", "this is a folder; name a file in it");
            }
            try (InputStream stream = Files.newInputStream(path)) {
                byte[] content = stream.readNBytes((int) LARGEST + 1);
                if (content.length > LARGEST) {
                    throw new BadInputException(origin, "file", "the file is over {} MB; divide it", LARGEST >> 20);
                }
                return new InputFile(name, content);
            }
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new BadInputException(origin, "file", "there is no such file; check its name and folder");
        } catch (IOException e) {
            throw new BadInputException(
                    origin, "file", "the file cannot be read; check its permissions, and close it in other programs");
        }
    }

    /** A file that a case names under a key. A path from the command line is relative to where the user stands, as any other there. */
    public static InputFile namedIn(String caseName, String key, Value.Text path) {
        try {
            return read(
                    path.origin().line() == 0
                            ? path.text()
                            : Path.of(caseName).resolveSibling(path.text()).toString());
        } catch (BadInputException | InvalidPathException e) {
            throw new BadInputException(path.origin(), "file", "{}: {}", key, String.valueOf(e.getMessage()));
        }
    }

    /** The first line. */
    public Origin origin() {
        return new Origin(name, 1);
    }

    public InputStream stream() {
        return new ByteArrayInputStream(bytes);
    }

    public boolean startsWith(int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }

    /**
     * The text, with line feeds for line ends: UTF-8, UTF-16 or UTF-32 with or without a byte-order mark, or else
     * a Windows code page.
     */
    public String text() {
        String text = Encodings.decode(bytes)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace("\uFEFF", "");
        // Old programs end a file with Ctrl-Z, or pad it with zeros.
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        if (text.lastIndexOf(0, end - 1) >= 0) {
            throw new BadInputException(origin(), "file", "this is not a text file; give YAML, JSON, CSV or TSV");
        }
        return text.substring(0, end);
    }
}
