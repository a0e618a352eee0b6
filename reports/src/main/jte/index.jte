@import org.signalbench.reports.html.IndexPage
@import org.signalbench.reports.result.RequirementResult
@import org.signalbench.reports.result.RunResult
@import org.signalbench.reports.mutation.Measurement
@param RunResult run
@param java.util.List<Measurement> measurements
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self' file: data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>Signalbench: ${run.headline()}</title>
<link rel="icon" href="data:,">
<style>$unsafe{IndexPage.resource("index.css")}</style>
</head>
<body>
<nav>
<strong>Signalbench</strong>
<a href="#verdict">Verdict</a>
<a href="#matrix">Matrix</a>
@if(!measurements.isEmpty())
<a href="#faults">Planted faults</a>
@endif
<a href="#interpretations">Interpretations</a>
<a href="#declarations">EN 50128</a>
<a href="#requirements">Requirements</a>
<a href="allure/index.html#requirements">Allure report</a>
</nav>
<main>
@template.overview(run)
@template.matrix(run)
@if(!measurements.isEmpty())
@template.faults(measurements)
@endif
<section id="interpretations">
<h2>Interpretations</h2>
!{var interpreted = IndexPage.interpreted(run);}
@if(interpreted.isEmpty())
<p>No requirement records an interpretation.</p>
@else
<p>Where a source is silent, wrong or contradicts itself, the suite tests the reading given here.</p>
<table>
<thead><tr><th>Requirement</th><th>Reading chosen</th></tr></thead>
<tbody>
@for(RequirementResult result : interpreted)
<tr data-for="${result.requirement().id()}"><td>@template.link(result.requirement().id())</td><td class="prose">${result.requirement().interpretation()}</td></tr>
@endfor
</tbody>
</table>
@endif
</section>
@template.evidence(run)
<section id="requirements">
<h2>Requirements</h2>
@for(RequirementResult result : run.requirements())
@template.requirement(result, IndexPage.faultsCaught(result.requirement().id(), measurements).orElse(""))
@endfor
</section>
</main>
<script>$unsafe{IndexPage.resource("index.js")}</script>
</body>
</html>
