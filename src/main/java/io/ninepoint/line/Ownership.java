package io.ninepoint.line;

import io.ninepoint.input.Document;
import io.ninepoint.line.cluster.Claims;
import io.ninepoint.line.cluster.Epoch;
import io.ninepoint.line.cluster.Membership;
import io.ninepoint.line.cluster.Succession;
import io.ninepoint.station.Busy;
import io.ninepoint.station.StationFile;
import io.ninepoint.store.Home;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;

/** Decides which of its station files this server drives. With an embedded database, that is all of them. */
@Singleton
final class Ownership {
    private static final Logger LOG = Logger.getLogger(Ownership.class);

    private final Membership membership;
    private final Claims claims;
    private final Map<String, String> obstacles = new ConcurrentHashMap<>();

    Ownership(Membership membership, Claims claims) {
        this.membership = membership;
        this.claims = claims;
    }

    /** Absent if the station is another server's. */
    Optional<Permit> acquire(Document<StationFile> file) {
        if (!membership.isShared()) {
            return Optional.of(Permit.SOLE);
        }
        String station = file.value().id();
        Epoch epoch = membership.epoch().orElse(null);
        Claims.Claim last = claims.find(station).orElse(null);
        if (epoch == null || (last != null && !mayFollow(last, file.value()))) {
            return Optional.empty();
        }
        Claims.Claim claim = new Claims.Claim(
                station,
                epoch.id(),
                membership.name(),
                Home.machine(),
                file.source().text(),
                last == null ? 0 : last.revision());
        if (!claims.take(claim) || !epoch.enter()) {
            return Optional.empty();
        }
        obstacles.remove(station);
        if (last != null && !last.server().equals(membership.name())) {
            LOG.infof("Station %s is taken over from %s", station, last.server());
        }
        return Optional.of(new Lease(station, epoch));
    }

    private boolean mayFollow(Claims.Claim last, StationFile own) {
        if (last.epoch() != null) {
            return membership.isMine(last.epoch());
        }
        if (last.server().equals(membership.name())) {
            return true;
        }
        Optional<String> obstacle = Succession.obstacle(last, own, Home.machine());
        obstacle.filter(why -> !why.equals(obstacles.put(own.id(), why)))
                .ifPresent(why -> LOG.warnf("Station %s is not taken over: %s.", own.id(), why));
        return obstacle.isEmpty();
    }

    /** Gives up this server's stations whose files have gone. */
    void keepOnly(Predicate<String> present) {
        membership
                .epoch()
                .ifPresent(epoch -> claims.all().stream()
                        .filter(claim -> epoch.id().equals(claim.epoch()) && !present.test(claim.station()))
                        .forEach(claim -> claims.drop(claim.station(), epoch)));
    }

    Set<String> drivenElsewhere() {
        return claims.all().stream()
                .filter(this::isElsewhere)
                .map(Claims.Claim::station)
                .collect(Collectors.toSet());
    }

    /** The epoch of the other server that drives the station, if one does. */
    Optional<String> otherDriver(String station) {
        return membership.isShared()
                ? claims.find(station).filter(this::isElsewhere).map(Claims.Claim::epoch)
                : Optional.empty();
    }

    /** The fence of a write to a run that nothing here is executing. */
    void requireNoOtherDriver(String station) {
        if (otherDriver(station).isPresent()) {
            throw passedOn(station);
        }
    }

    private boolean isElsewhere(Claims.Claim claim) {
        return claim.epoch() != null && !membership.isMine(claim.epoch());
    }

    private static Busy passedOn(String station) {
        return new Busy(station + " has passed from this server", "Try again");
    }

    private final class Lease implements Permit {
        private final String station;
        private final Epoch epoch;
        private final AtomicBoolean givenBack = new AtomicBoolean();

        Lease(String station, Epoch epoch) {
            this.station = station;
            this.epoch = epoch;
        }

        @Override
        public boolean held() {
            return epoch.held();
        }

        @Override
        public Duration drivingLeft() {
            return givenBack.get() ? Duration.ZERO : epoch.drivingLeft();
        }

        @Override
        public void fence() {
            if (!claims.isHeld(station, epoch)) {
                throw passedOn(station);
            }
        }

        @Override
        public void giveBack() {
            if (givenBack.compareAndSet(false, true)) {
                epoch.leave();
            }
        }
    }
}
