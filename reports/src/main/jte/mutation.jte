@import org.signalbench.reports.html.IndexPage
@import org.signalbench.reports.mutation.Finding
@import org.signalbench.reports.mutation.Measurement
@param Measurement measurement
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>Signalbench: planted faults, ${measurement.name()}</title>
<link rel="icon" href="data:,">
<style>$unsafe{IndexPage.resource("index.css")}</style>
</head>
<body>
<nav>
<strong>Signalbench</strong>
<a href="#figures">Figures</a>
<a href="#missed">Not caught</a>
<a href="#equivalent">Equivalent</a>
<a href="#requirements">Requirements</a>
</nav>
<main>
<header id="figures" class="not_run">
<h1>Planted faults: ${measurement.scope()}</h1>
<p>Each fault is one small change to the built-in railway, tried alone against ${measurement.scenarios()} scenarios. ${measurement.howCaught()}</p>
@if(measurement.isPartial())
<p><b>This measurement is partial:</b> ${measurement.narrowing()}</p>
@endif
</header>
@for(String problem : measurement.listProblems())
<p class="message">${problem}</p>
@endfor
@for(var strength : measurement.flagged())
<p class="message"><a class="id" href="#${IndexPage.anchor(strength.id())}">${strength.id()}</a>: ${strength.flag().orElseThrow()}.</p>
@endfor
<section>
<h2>Share of faults caught</h2>
@template.figures("Subsystem", measurement.bySubsystem())
@if(measurement.byPackage().size() > measurement.bySubsystem().size())
<h2>By package</h2>
@template.figures("Package", measurement.byPackage())
@endif
<p class="links">Fingerprint of code, features and fixtures: <code>${measurement.fingerprint()}</code></p>
</section>
<section id="missed">
<h2>Not caught: ${measurement.missed().size()}</h2>
@if(!measurement.missed().isEmpty())
<table class="faults">
<thead><tr><th>Place</th><th>Line and change</th><th>Fate</th></tr></thead>
<tbody>
@for(Finding finding : measurement.missed())
<tr><td>${finding.fault().place()}</td><td><pre>${finding.fault().code()}</pre>In ${finding.fault().method()}: ${finding.fault().description()}</td><td><span class="verdict inconclusive">${finding.fate().words()}</span></td></tr>
@endfor
</tbody>
</table>
@endif
</section>
<section id="equivalent">
<h2>Listed as equivalent: ${measurement.equivalents().size()}</h2>
@if(!measurement.equivalents().isEmpty())
<table class="faults">
<thead><tr><th>Place</th><th>Line and change</th><th>Why no scenario can catch it</th></tr></thead>
<tbody>
@for(Finding finding : measurement.equivalents())
<tr><td>${finding.fault().place()}</td><td><pre>${finding.fault().code()}</pre>In ${finding.fault().method()}: ${finding.fault().description()}</td><td>${finding.equivalence()}</td></tr>
@endfor
</tbody>
</table>
@endif
</section>
<section id="requirements">
<h2>Faults caught by the scenarios of each requirement</h2>
@if(measurement.requirements().isEmpty())
<p>They were not counted.</p>
@else
<table>
<thead><tr><th>Requirement</th><th>Title</th><th>Faults caught</th><th>By a failed check</th></tr></thead>
<tbody>
@for(var strength : measurement.requirements())
<tr id="${IndexPage.anchor(strength.id())}"><th>${strength.id()}</th><td>${strength.caption()}</td>@for(int count : java.util.List.of(strength.caught(), strength.byCheck()))<td class="count">@if(count == 0)<span class="verdict failed">none</span>@else${measurement.inWords(count)}@endif</td>@endfor</tr>
@endfor
</tbody>
</table>
@endif
</section>
</main>
</body>
</html>
