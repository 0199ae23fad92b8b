package org.slabcheck.core.result;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slabcheck.core.floor.ElementRef;
import org.slabcheck.core.floor.SystemKind;
import org.slabcheck.core.text.Text;

/** All that is known of one slab. Its verdict is derived from its findings, so the two cannot disagree. */
public final class SlabResult {
    private final Subject subject;
    private final Verdict verdict;
    private final @Nullable Findings findings;

    /**
     * What was read from the model.
     *
     * @param storey empty if the slab is in none
     * @param geometry null if its shape cannot be read
     * @param system null if it is no floor, or none was recognised
     */
    public record Subject(
            ElementRef element,
            String storey,
            @Nullable SlabGeometry geometry,
            List<SupportResult> supports,
            @Nullable SystemKind system) {
        public Subject(
                ElementRef element, String storey, @Nullable SlabGeometry geometry, List<SupportResult> supports) {
            this(element, storey, geometry, supports, null);
        }
    }

    private SlabResult(Subject subject, Verdict verdict, @Nullable Findings findings) {
        this.subject = subject;
        this.verdict = verdict;
        this.findings = findings;
    }

    public static SlabResult checked(Subject subject, Findings findings) {
        return new SlabResult(subject, Verdict.of(findings), findings);
    }

    public static SlabResult notChecked(Subject subject, Text reason) {
        return new SlabResult(subject, new Verdict(Status.NOT_CHECKED, reason), null);
    }

    public static SlabResult outOfScope(Subject subject, Text reason) {
        return new SlabResult(subject, new Verdict(Status.OUT_OF_SCOPE, reason), null);
    }

    public ElementRef element() {
        return subject.element();
    }

    public String storey() {
        return subject.storey();
    }

    public Optional<SlabGeometry> geometry() {
        return Optional.ofNullable(subject.geometry());
    }

    public List<SupportResult> supports() {
        return subject.supports();
    }

    /** Known for every slab that was checked, and for some that could not be. */
    public Optional<String> system() {
        return findings()
                .map(Findings::system)
                .or(() -> Optional.ofNullable(subject.system()).map(SystemKind::name));
    }

    public Status status() {
        return verdict.status();
    }

    public Text reason() {
        return verdict.reason();
    }

    /** Empty for NOT_CHECKED and OUT_OF_SCOPE. */
    public Optional<Findings> findings() {
        return Optional.ofNullable(findings);
    }

    public List<Check> checks() {
        return findings == null ? List.of() : findings.checks();
    }

    /** The check with the highest utilisation. */
    public Optional<Check> governing() {
        return checks().stream().max(Comparator.comparingDouble(Check::utilisation));
    }
}
