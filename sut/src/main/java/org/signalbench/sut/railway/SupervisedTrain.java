package org.signalbench.sut.railway;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.signalbench.sut.hardware.Balises;
import org.signalbench.sut.hardware.Driver;
import org.signalbench.sut.hardware.Gradients;
import org.signalbench.sut.hardware.Odometer;
import org.signalbench.sut.hardware.Sensors;
import org.signalbench.sut.hardware.Train;
import org.signalbench.sut.kernel.Simulation;
import org.signalbench.sut.kernel.Speed;
import org.signalbench.sut.onboard.DriverInput;
import org.signalbench.sut.onboard.DriverOutput;
import org.signalbench.sut.onboard.OnboardConfig;
import org.signalbench.sut.onboard.OnboardInput;
import org.signalbench.sut.onboard.OnboardOutput;
import org.signalbench.sut.onboard.TrainInput;
import org.signalbench.sut.onboard.TrainOutput;
import org.signalbench.sut.onboard.TrainOutput.Application;

/** Wires a real train, with its odometer, balise antenna and driver, to its on-board unit. */
public final class SupervisedTrain {
    /** The line as it really is. Its positions rise in the train's direction of travel. */
    public record Line(Balises balises, Gradients gradients) {}

    private static final long ACKNOWLEDGING_MS = 1_000;

    private final Simulation simulation;
    private final Train train;
    private final Line line;
    private final Consumer<OnboardInput> onboard;
    private final Sensors sensors;
    private final Driver driver;
    private Application commanded = Application.NONE;
    private boolean tractionCut;
    private boolean brakedByAtp;
    private boolean retired;
    private @Nullable Localisation localisation;

    /** The caller passes each output of the on-board to {@link #obey}, and calls {@link #moved} in each cycle. */
    public SupervisedTrain(
            Simulation simulation, Train train, Line line, OnboardConfig config, Consumer<OnboardInput> onboard) {
        this.simulation = simulation;
        this.train = train;
        this.line = line;
        this.onboard = onboard;
        sensors = new Sensors(
                simulation,
                train,
                line.balises(),
                config.frontM(),
                config.train().antennaM());
        driver = new Driver(train.dynamics().performance());
    }

    public Sensors sensors() {
        return sensors;
    }

    /** From now on the on-board works from this unit's estimates, and gets the telegrams of virtual balises too. */
    public void locateBy(Localisation unit) {
        localisation = unit;
    }

    public Odometer odometer() {
        return sensors.odometer();
    }

    public Driver driver() {
        return driver;
    }

    public double frontM() {
        return sensors.trueFrontM();
    }

    public double speedKmh() {
        return Math.abs(train.dynamics().speedMps()) * Speed.KMH_PER_MPS;
    }

    public double gradientPermille() {
        return line.gradients().meanBetween(frontM() - train.lengthM(), frontM());
    }

    /** A failure that is not noticed never reaches the on-board. */
    public void failServiceBrake(boolean noticed) {
        train.dynamics().setServiceBrakeFailed(true);
        if (noticed) {
            onboard.accept(new TrainInput.ServiceBrakeStatus(false));
        }
    }

    public void moved() {
        List<Sensors.Passing> passed = localisation == null ? sensors.follow() : localisation.follow();
        for (int i = 0; i < passed.size(); i++) {
            Sensors.Passing passing = passed.get(i);
            onboard.accept(new OnboardInput.BaliseTelegram(
                    passing.balise(), passing.odometerM(), line.balises().packetsOf(passing.balise())));
        }
        Odometer odometer = sensors.odometer();
        onboard.accept(new OnboardInput.Odometer(
                odometer.distanceM(),
                odometer.speedKmh(),
                odometer.accelerationMps2(),
                localisation == null ? null : localisation.location()));
        workHandles();
    }

    public void obey(OnboardOutput output) {
        if (output instanceof TrainOutput.BrakeCommand command) {
            commanded = command.brake();
            workHandles();
        } else if (output instanceof TrainOutput.TractionCutOff cutOff) {
            tractionCut = cutOff.on();
            workHandles();
        } else if (output instanceof DriverOutput.Display display) {
            Driver.View view = new Driver.View(
                    display.permittedKmh(),
                    display.monitoring() != DriverOutput.Monitoring.CEILING,
                    display.status() != DriverOutput.Status.NORMAL);
            simulation.after(driver.lateMs(), () -> driver.see(view));
        } else if (output instanceof DriverOutput.Prompt prompt && driver.acknowledges()) {
            simulation.after(
                    driver.lateMs() + ACKNOWLEDGING_MS,
                    () -> onboard.accept(new DriverInput.Acknowledge(prompt.topic())));
        }
    }

    /** The ATP's emergency brake, which neither the driver nor the on-board can release. */
    void brakeForAtp(boolean on) {
        brakedByAtp = on;
        workHandles();
    }

    public boolean isBrakedByAtp() {
        return brakedByAtp;
    }

    /** Other equipment has taken its place, and it works the train no more. */
    void retire() {
        retired = true;
    }

    public void workHandles() {
        if (retired) {
            return;
        }
        driver.drive(speedKmh(), gradientPermille());
        train.dynamics().setTraction(tractionCut ? 0 : driver.traction());
        train.dynamics().setServiceBrake(commanded == Application.SERVICE ? 1 : driver.serviceBrake());
        train.dynamics()
                .setEmergencyBrake(brakedByAtp || commanded == Application.EMERGENCY || driver.appliesEmergencyBrake());
    }
}
