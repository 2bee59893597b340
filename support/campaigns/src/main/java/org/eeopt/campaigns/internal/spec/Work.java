package org.eeopt.campaigns.internal.spec;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eeopt.campaigns.internal.SolverLimits;
import org.eeopt.campaigns.internal.study.Method;
import org.eeopt.campaigns.internal.study.Study;
import org.eeopt.core.UnsupportedProblemException;
import org.eeopt.scenarios.files.ProblemFileException;

/** A campaign whose networks are open, so that any of its solves can be done. Threads share it. */
public final class Work implements Closeable {
    /** Limits under which a solver does little more than say whether it takes a problem. */
    private static final SolverLimits GLANCE = new SolverLimits(null, null, 0.0, 1L);

    private final Campaign campaign;
    private final Map<String, Path> files;
    private final Source.Networks networks;
    private final Study study;

    private Work(Campaign campaign, Map<String, Path> files, Source.Networks networks) {
        this.campaign = campaign;
        this.files = files;
        this.networks = networks;
        study = new Study(
                campaign.numbering().points(),
                networks.problems(),
                campaign.solvers().stream().map(CampaignSolver::method).toList());
    }

    /**
     * Opens a campaign's networks, and checks every point of its grid.
     *
     * @param locate finds each of {@link Campaign#files}
     * @param notes is told once how files are read, and of each field that has no effect
     */
    public static Work open(Campaign campaign, Function<String, Path> locate, Consumer<String> notes)
            throws IOException {
        Map<String, Path> files = new LinkedHashMap<>();
        campaign.files().forEach(name -> files.put(name, locate.apply(name)));
        Set<String> said = new LinkedHashSet<>();
        Work work = new Work(campaign, Collections.unmodifiableMap(files), campaign.open(files, said::add));
        said.forEach(notes);
        return work;
    }

    /** Refuses more drops than the channel file has, and a solver that takes the problem at no point of the grid. */
    public void check() {
        long size = networks.size().orElse(Long.MAX_VALUE);
        if (drops() > size) {
            throw new ProblemFileException(
                    campaign.place(), "drops: is " + drops() + ", but the channel file has " + size + " networks");
        }
        for (int index = 0; index < campaign.solvers().size(); index++) {
            Method method = campaign.solvers().get(index).method(GLANCE);
            Optional<String> refusal = refusal(method, 0);
            for (int point = 1; point < study.points() && refusal.isPresent(); point++) {
                refusal = refusal(method, point);
            }
            if (refusal.isPresent()) {
                throw new ProblemFileException(campaign.place(), "solvers[" + index + "]: " + refusal.get());
            }
        }
    }

    private Optional<String> refusal(Method method, int point) {
        try {
            method.solver().solve(method.posed(study.problems().at(0, point)));
            return Optional.empty();
        } catch (UnsupportedProblemException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        } catch (RuntimeException recordedInItsTurn) {
            return Optional.empty();
        }
    }

    /** Returns the campaign. */
    public Campaign campaign() {
        return campaign;
    }

    /** Returns where each of the campaign's channel files is. */
    public Map<String, Path> files() {
        return files;
    }

    /** Returns the number of drops, which for a channel file is by default all its networks. */
    public long drops() {
        return campaign.drops().orElseGet(() -> networks.size().orElseThrow());
    }

    /** Returns the solves. */
    public Study study() {
        return study;
    }

    @Override
    public void close() throws IOException {
        networks.resource().close();
    }
}
