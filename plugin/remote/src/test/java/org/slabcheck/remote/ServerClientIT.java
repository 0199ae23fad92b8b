package org.slabcheck.remote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(TestServer.Shared.class)
class ServerClientIT {
    @Test
    void aWrongPasswordIsRefusedAndNotRepeated(TestServer server) {
        Credentials wrong = new Credentials(server.administrator.user(), "not-the-password");

        assertThatThrownBy(() -> ServerClient.connect(server.local.url(), wrong))
                .isInstanceOf(RemoteException.class)
                .hasMessageStartingWith("Cannot log in to http://127.0.0.1:")
                .hasMessageNotContaining("not-the-password");
    }

    @Test
    void aFileThatTheServerRefusesNamesTheCauseAndLeavesTheProjectUsable(TestServer server) {
        Models model = new Models(Project.Schema.IFC4);
        model.slab("S1", 4);
        byte[] broken = model.text().replace("IFCSLAB(", "IFCNOSUCHTHING(").getBytes(StandardCharsets.US_ASCII);
        Project project = server.client.createProject("Refused", Project.Schema.IFC4);

        assertThatThrownBy(() -> server.checkIn(project, broken))
                .isInstanceOf(RemoteException.class)
                .hasMessageContaining("model.ifc")
                .hasMessageContaining("IFCNOSUCHTHING");
        assertThat(server.checkIn(project, model.bytes()).number()).isEqualTo(1);
    }
}
