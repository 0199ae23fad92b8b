package org.slabcheck.remote;

import org.bimserver.interfaces.objects.SProject;
import org.bimserver.interfaces.objects.SRevision;
import org.slabcheck.core.text.Catalog;
import org.slabcheck.remote.client.Projects;
import org.slabcheck.remote.client.ServerClient;

/** The options that name a stored revision. */
final class RevisionChoice {
    private static final Catalog TEXT = Catalog.of(RevisionChoice.class);

    private final Arguments arguments;

    RevisionChoice(Arguments arguments) {
        this.arguments = arguments;
        arguments.required("--project", "NAME", TEXT.text("help.project"));
        arguments.optional("--revision", "N", TEXT.text("help.revision"));
    }

    SProject project(ServerClient client) {
        return new Projects(client).find(arguments.value("--project").orElseThrow());
    }

    SRevision revision(ServerClient client, SProject project) {
        return new Projects(client).revision(project, arguments.number("--revision", 1, Integer.MAX_VALUE));
    }
}
