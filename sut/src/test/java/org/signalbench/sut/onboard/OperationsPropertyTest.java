package org.signalbench.sut.onboard;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.signalbench.sut.braking.BrakeModel;
import org.signalbench.sut.braking.BrakePosition;
import org.signalbench.sut.braking.BrakingTrain;
import org.signalbench.sut.etcs.Authority;
import org.signalbench.sut.etcs.Level;
import org.signalbench.sut.etcs.Mode;
import org.signalbench.sut.etcs.NationalValues;
import org.signalbench.sut.etcs.ShuntingPacket;
import org.signalbench.sut.etcs.SpeedLimit;
import org.signalbench.sut.etcs.TrackDescription;
import org.signalbench.sut.etcs.TrackPacket;
import org.signalbench.sut.etcs.TrainData;
import org.signalbench.sut.etcs.TrainDataPacket;
import org.signalbench.sut.etcs.TransitionPacket;
import org.signalbench.sut.kernel.Output;

/** The on-board, given the messages of start-up, data entry and level transitions in any order. */
class OperationsPropertyTest {
    private static final TrainData TRAIN = new TrainData(
            new BrakingTrain(
                    BrakePosition.FREIGHT_P, 400, 100, null, 1, true, false, false, new BrakeModel.Lambda(100)),
            "freight",
            20,
            0,
            0);
    private static final Set<Mode> RUNNING = EnumSet.of(Mode.FS, Mode.OS, Mode.SR, Mode.SH, Mode.UN);
    private static final Set<Mode> STANDING = EnumSet.of(Mode.SU, Mode.DE, Mode.SF, Mode.PT);

    /** What the outputs have shown. */
    private static final class Watcher {
        Level level = Level.LEVEL_0;
        Mode mode = Mode.PO;
        TrainOutput.Application brake = TrainOutput.Application.NONE;
        boolean tested;
        boolean dataEntryBegun;

        void take(Output<OnboardOutput> output) {
            if (output.message() instanceof DriverOutput.LevelAndMode shown) {
                Statistics.label("modes").collect(shown.mode());
                level = shown.level();
                mode = shown.mode();
                dataEntryBegun = mode == Mode.DE || (dataEntryBegun && mode != Mode.PO);
                if (RUNNING.contains(mode)) {
                    assertThat(tested && dataEntryBegun)
                            .as("self test and data entry before " + mode)
                            .isTrue();
                }
            } else if (output.message() instanceof TrainOutput.BrakeCommand command) {
                brake = command.brake();
            } else if (output.message() instanceof EquipmentCommand.StartSelfTest) {
                tested = false;
            } else if (output.message() instanceof DriverOutput.Notice notice) {
                tested |= notice.topic() == Topic.SELF_TEST_PASSED;
            }
        }
    }

    @Property(seed = "6", tries = 30)
    @StatisticsReport(onFailureOnly = true)
    void noOrderOfMessagesSkipsStartUpOrLeavesAMovingTrainUnsupervised(@ForAll long seed) {
        Random random = new Random(seed);
        Onboard onboard = new Onboard(
                new OnboardConfig(TRAIN, NationalValues.STANDARD, pick(random, Level.values()), Mode.PO, 0));
        Watcher seen = new Watcher();
        double frontM = 0;
        for (long nowMs = 0; nowMs < 600_000; nowMs += random.nextInt(1_000)) {
            boolean moves = random.nextInt(12) == 0;
            frontM += moves ? 100 : 0;
            onboard.input(nowMs, new OnboardInput.Odometer(frontM, moves ? 25 : 0, 0))
                    .outputs()
                    .forEach(seen::take);
            if (moves && STANDING.contains(seen.mode)) {
                assertThat(seen.brake).as("the brake in " + seen.mode).isEqualTo(TrainOutput.Application.EMERGENCY);
            }
            onboard.input(nowMs, message(random, nowMs, frontM)).outputs().forEach(seen::take);
            if (seen.mode == Mode.UN) {
                assertThat(seen.level).isEqualTo(Level.LEVEL_0);
            } else if (seen.mode == Mode.IS) {
                assertThat(seen.brake).isEqualTo(TrainOutput.Application.NONE);
            }
        }
        Statistics.label("modes")
                .coverage(reached -> Stream.concat(RUNNING.stream(), STANDING.stream())
                        .forEach(mode -> reached.check(mode).count(times -> times > 0)));
    }

    private static OnboardInput message(Random random, long nowMs, double frontM) {
        List<String> faulty = random.nextInt(8) == 0 ? List.of("radio") : List.of();
        return switch (random.nextInt(12)) {
            case 0 ->
                random.nextInt(8) == 0
                        ? new DriverInput.CloseDesk()
                        : new DriverInput.OpenDesk(pick(random, Cab.values()));
            case 1 ->
                pick(
                        random,
                        new TrainInput.MovementDetectorActive(),
                        random.nextInt(8) == 0 ? new TrainInput.MovementDetected() : new TrainInput.PowerOff());
            case 2 -> pick(random, new TrainInput.SelfTestResult(faulty), new TrainInput.DeviceStatus(faulty));
            case 3 ->
                new DriverInput.Select(pick(
                        random,
                        Choice.TRAIN,
                        Choice.TRAIN,
                        Choice.DATA_ENTRY,
                        Choice.SHUNTING,
                        pick(random, Choice.values())));
            case 4 -> new DriverInput.ValidateTrainData(TRAIN);
            case 5 -> new DriverInput.Acknowledge(pick(random, Topic.values()));
            case 6 -> new DriverInput.Acknowledge(pick(random, Topic.LEVEL_TRANSITION, Topic.TRIP, Topic.SHUNTING));
            case 7, 8 -> new OnboardInput.RadioTelegram(nowMs, packets(random, frontM), null);
            default -> new OnboardInput.BaliseTelegram("B" + random.nextInt(4), frontM, packets(random, frontM));
        };
    }

    private static List<TrackPacket> packets(Random random, double frontM) {
        Authority authority = Authority.to(frontM + 2_000, pick(random, Mode.FS, Mode.FS, Mode.OS));
        Level level = pick(random, Level.values());
        TransitionPacket.BorderOrder order = new TransitionPacket.BorderOrder(level, frontM + 200, authority);
        TrackPacket packet = pick(
                random,
                authority,
                order,
                new TransitionPacket.BorderAnnouncement(order, frontM + 50),
                new TransitionPacket.RbcAnnouncement(level, 4_000),
                new TransitionPacket.RbcEntry(level, frontM + random.nextInt(300), frontM, frontM + 200),
                new TransitionPacket.ExitAuthority(level, frontM, frontM, frontM + 100, authority, true),
                pick(random, new TransitionPacket.EntryRefusal(), new TransitionPacket.ReportAcknowledgement()),
                pick(
                        random,
                        new ShuntingPacket.SwitchToShunting(authority, authority),
                        new ShuntingPacket.ShuntingBoundary(List.of("B1"))),
                pick(random, new TrainDataPacket.TrainDataToValidate(TRAIN), new TrainDataPacket.NoTrainData()),
                new TrainDataPacket.TrainDataAgreement());
        TrackPacket line = new TrackDescription.SpeedProfile(
                TrackDescription.ProfileKind.CONVENTIONAL, List.of(new SpeedLimit(0, frontM + 2_000, 80, null, 0)));
        return random.nextBoolean() ? List.of(line, packet) : List.of(packet);
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... values) {
        return values[random.nextInt(values.length)];
    }
}
