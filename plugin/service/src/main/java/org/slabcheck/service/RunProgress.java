package org.slabcheck.service;

import org.bimserver.interfaces.objects.SActionState;
import org.bimserver.interfaces.objects.SLongActionState;
import org.bimserver.interfaces.objects.SProgressTopicType;
import org.bimserver.shared.exceptions.ServerException;
import org.bimserver.shared.exceptions.ServiceException;
import org.bimserver.shared.exceptions.UserException;
import org.bimserver.shared.interfaces.NotificationRegistryInterface;
import org.slabcheck.revision.Names;
import org.slabcheck.revision.RunRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows a run's progress as a topic on its revision, where BIMserver's clients look for it. */
final class RunProgress {
    private static final Logger LOG = LoggerFactory.getLogger(RunProgress.class);
    private static final int SMALLEST_STEP = 5;

    private final NotificationRegistryInterface registry;
    private final long topic;
    private String title = "";
    private int percent;
    private int stage;

    RunProgress(NotificationRegistryInterface registry, long poid, long roid) throws ServerException, UserException {
        this.registry = registry;
        this.topic =
                registry.registerProgressOnRevisionTopic(SProgressTopicType.RUNNING_SERVICE, poid, roid, Names.SERVICE);
    }

    /** Any thread may call this. */
    synchronized void show(String step, int reached) {
        if (step.equals(title) && reached < percent + SMALLEST_STEP) {
            return;
        }
        title = step;
        percent = reached;
        send(state(SActionState.STARTED));
    }

    synchronized void end(RunRecord record) {
        title = record.message();
        percent = 100;
        boolean failed = record.state() == RunRecord.State.FAILED;
        SLongActionState state = state(failed ? SActionState.AS_ERROR : SActionState.FINISHED);
        if (failed) {
            state.getErrors().add(record.message());
        }
        send(state);
    }

    private SLongActionState state(SActionState kind) {
        SLongActionState state = new SLongActionState();
        state.setState(kind);
        state.setTitle(Names.PROGRESS + title);
        state.setProgress(percent);
        state.setStage(++stage);
        return state;
    }

    private void send(SLongActionState state) {
        try {
            registry.updateProgressTopic(topic, state);
        } catch (ServiceException e) {
            // The results matter more than the news of them.
            LOG.warn("SlabCheck could not show its progress: {}", e.getMessage());
        }
    }
}
