@import java.util.List
@import org.signalbench.reports.mutation.Measurement
@import org.signalbench.reports.mutation.MeasurementFiles
@param List<Measurement> measurements
<section id="faults">
<h2>Planted faults</h2>
<p>The share of small faults in the built-in railway that make a scenario of the whole suite fail, err or end inconclusive. It was measured before this run, on the same code, features and fixtures, and has no part in the verdict. A time-out is not counted as caught.</p>
@template.figures("Subsystem", measurements.stream().flatMap(measurement -> measurement.bySubsystem().stream()).toList())
@for(Measurement measurement : measurements)
@for(String problem : measurement.listProblems())
<p class="message">${problem}</p>
@endfor
@for(var strength : measurement.flagged())
<p class="message">@template.link(strength.id()): ${strength.flag().orElseThrow()}.</p>
@endfor
@endfor
<p>Each fault that was not caught, with its source line: @for(Measurement measurement : measurements)<a href="${MeasurementFiles.FOLDER}/${measurement.name()}.html">${measurement.name()}</a> @endfor</p>
</section>
