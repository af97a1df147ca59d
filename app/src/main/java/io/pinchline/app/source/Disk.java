package io.pinchline.app.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.Objects;

/** The file system as a {@link Folder}. */
final class Disk implements Folder {
    @Override
    public InputFile read(String name) {
        Origin origin = new Origin(name, 0);
        try {
            Path path = Path.of(name);
            refuseFolder(path, origin);
            try (InputStream stream = Files.newInputStream(path)) {
                Ceiling.FILE_MEGABYTES.check(Files.size(path) / 0x1p20, origin);
                byte[] content = stream.readNBytes((Ceiling.FILE_MEGABYTES.most() << 20) + 1);
                Ceiling.FILE_MEGABYTES.check(content.length / 0x1p20, origin);
                return new InputFile(name, content);
            }
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new BadInputException(origin, "file", "there is no such file; check its name and folder");
        } catch (IOException e) {
            throw new BadInputException(
                    origin, "file", "the file cannot be read; check its permissions, and close it in other programs");
        }
    }

    @Override
    public String beside(String caseName, Value.Text path) {
        return path.origin().line() == 0
                ? path.text()
                : Path.of(caseName).resolveSibling(path.text()).toString();
    }

    @Override
    public OutputFile output(String name, Collection<String> kept) {
        Origin origin = new Origin(name, 0);
        try {
            Path path = Path.of(name).toAbsolutePath();
            refuseFolder(path, origin);
            for (String other : kept) {
                Path precious = Path.of(other).toAbsolutePath();
                if (precious.normalize().equals(path.normalize())
                        || (Files.exists(path) && Files.exists(precious) && Files.isSameFile(path, precious))) {
                    throw new BadInputException(
                            origin,
                            "file",
                            "this is an input or another output, which is never overwritten; give another name");
                }
            }
            Path real = Files.exists(path) ? path.toRealPath() : path;
            Path folder = requireNonNull(real.getParent());
            if (!Files.isDirectory(folder)) {
                throw new BadInputException(origin, "file", "there is no such folder; make it, or name another");
            }
            if (!Files.isWritable(folder)
                    || (Files.exists(real) && !(Files.isRegularFile(real) && Files.isWritable(real)))) {
                throw unwritable(origin);
            }
            return new OutputFile(name, bytes -> replace(real, bytes, origin));
        } catch (IOException | InvalidPathException e) {
            throw unwritable(origin);
        }
    }

    @Override
    public String seenFrom(OutputFile target, String name) {
        Path folder = requireNonNull(
                Path.of(target.name()).toAbsolutePath().normalize().getParent());
        Path file = Path.of(name).toAbsolutePath().normalize();
        return (Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }

    private static void replace(Path path, byte[] bytes, Origin origin) {
        Path draft = path.resolveSibling(".pinchline-" + ProcessHandle.current().pid() + "-"
                + Thread.currentThread().getId() + ".tmp");
        try {
            try {
                Files.write(draft, bytes);
                Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(origin);
        }
    }

    private static void refuseFolder(Path path, Origin origin) {
        if (Files.isDirectory(path)) {
            throw new BadInputException(origin, "file", "this is a folder; name a file in it");
        }
    }

    private static BadInputException unwritable(Origin origin) {
        return new BadInputException(
                origin,
                "file",
                "the file cannot be written; check its permissions and the free space, and close it in other programs");
    }
}
