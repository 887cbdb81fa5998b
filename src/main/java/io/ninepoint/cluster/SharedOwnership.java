package io.ninepoint.cluster;

import io.ninepoint.input.Document;
import io.ninepoint.line.live.Ownership;
import io.ninepoint.line.live.Permit;
import io.ninepoint.station.Busy;
import io.ninepoint.station.StationFile;
import io.ninepoint.store.Home;
import io.ninepoint.text.Text;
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

/** Claims stations in the database that the servers share. */
@Singleton
final class SharedOwnership implements Ownership {
    private static final Logger LOG = Logger.getLogger(SharedOwnership.class);

    private final Membership membership;
    private final Claims claims;
    private final Map<String, String> obstacles = new ConcurrentHashMap<>();

    SharedOwnership(Membership membership, Claims claims) {
        this.membership = membership;
        this.claims = claims;
    }

    @Override
    public boolean isShared() {
        return membership.isShared();
    }

    @Override
    public void join() {
        membership.join();
    }

    @Override
    public void resign() {
        membership.resign();
    }

    @Override
    public boolean isMember() {
        return membership.epoch().isPresent();
    }

    @Override
    public Optional<Permit> acquire(Document<StationFile> file) {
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
        Optional<String> obstacle = TakeoverCheck.obstacle(last, own, Home.machine());
        obstacle.filter(why -> !why.equals(obstacles.put(own.id(), why)))
                .ifPresent(why -> LOG.warnf("Station %s is not taken over: %s.", own.id(), why));
        return obstacle.isEmpty();
    }

    @Override
    public void keepOnly(Predicate<String> present) {
        membership
                .epoch()
                .ifPresent(epoch -> claims.all().stream()
                        .filter(claim -> epoch.id().equals(claim.epoch()) && !present.test(claim.station()))
                        .forEach(claim -> claims.drop(claim.station(), epoch)));
    }

    @Override
    public Set<String> drivenElsewhere() {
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

    @Override
    public void requireNoOtherDriver(String station) {
        if (otherDriver(station).isPresent()) {
            throw passedOn(station);
        }
    }

    private boolean isElsewhere(Claims.Claim claim) {
        return claim.epoch() != null && !membership.isMine(claim.epoch());
    }

    private static Busy passedOn(String station) {
        return new Busy(Text.of("server_passed_from_server", station), Text.of("remedy_try_again"));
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
