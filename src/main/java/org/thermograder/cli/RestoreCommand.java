package org.thermograder.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.thermograder.database.Backups;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "restore", description = "Fills an empty database, embedded or external, from a backup.")
final class RestoreCommand implements Callable<Integer> {

    @Parameters(paramLabel = "FILE.zip", description = "A file that backup wrote.")
    private Path file;

    @Override
    public Integer call() {
        if (!Files.isRegularFile(file)) {
            throw new CommandFailure(file + ": There is no such file.");
        }
        Logger.getLogger("").setLevel(Level.SEVERE); // Flyway would report each migration
        try (OpenDatabase database = OpenDatabase.forOurselves()) {
            database.checkForWriting();
            System.out.println("Restored " + Backups.restore(file, database.address()) + " rows from " + file);
            return 0;
        } catch (IOException | SQLException e) {
            throw new CommandFailure("Nothing was restored", e);
        }
    }
}
