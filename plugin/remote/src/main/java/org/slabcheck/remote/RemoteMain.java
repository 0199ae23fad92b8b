package org.slabcheck.remote;

import com.fasterxml.jackson.core.StreamReadConstraints;
import java.util.LinkedHashMap;
import java.util.Map;
import org.slabcheck.cli.Host;
import org.slabcheck.cli.Main;
import org.slabcheck.core.text.Language;
import org.slabcheck.remote.server.ServerLog;
import picocli.CommandLine.Model.CommandSpec;

/** The commands that need BIMserver's classes. The launcher comes here for those, so that {@code check} loads none. */
public final class RemoteMain {
    private RemoteMain() {}

    public static void main(String[] arguments) {
        System.exit(run(Host.ofProcess(), arguments));
    }

    static int run(Host host, String... arguments) {
        ServerLog.silence();
        // BIMserver sends a whole file as one string. Its own, older Jackson has no limit on that.
        StreamReadConstraints.overrideDefaultStreamReadConstraints(StreamReadConstraints.builder()
                .maxStringLength(Integer.MAX_VALUE)
                .build());
        Language language = Main.language(arguments);
        Map<String, CommandSpec> commands = new LinkedHashMap<>();
        commands.put("serve", new ServeCommand(host, language).spec());
        commands.put("upload", new UploadCommand(host, language).spec());
        commands.put("recheck", new RecheckCommand(host, language).spec());
        commands.put("check-revision", new CheckRevisionCommand(host, language).spec());
        commands.put("install-plugin", new InstallCommand(host, language).spec());
        return Main.run(host, commands, arguments);
    }
}
