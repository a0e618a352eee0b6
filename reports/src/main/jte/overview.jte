@import org.signalbench.reports.html.Declarations
@import org.signalbench.reports.html.IndexPage
@import org.signalbench.reports.result.RequirementResult
@import org.signalbench.reports.result.RunResult
@import org.signalbench.reports.result.ScenarioResult
@import org.signalbench.reports.result.Verdict
@import org.signalbench.reports.result.VerdictTable
@param RunResult run
<header id="verdict" class="${run.verdict().key()}" data-partial="${String.valueOf(run.isPartial())}">
<h1>${run.headline()}</h1>
<p>${run.explanation()}</p>
</header>
<section>
<h2>What was tested</h2>
<dl>
<dt>System under test</dt><dd>${run.info().systemUnderTest()}. A pass against a simulation says nothing about real equipment.</dd>
@for(var outside : run.info().outside())
<dt>Its ${outside.subsystem()}</dt><dd>${outside.command()}</dd>
@endfor
<dt>Suite</dt><dd>${run.info().suite()}</dd>
<dt>Selection</dt><dd>${run.info().selection()}</dd>
<dt>Started</dt><dd>${IndexPage.time(run.info().started())}</dd>
<dt>Git commit</dt><dd>${run.info().git().map(git -> git.commit() + (git.dirty() ? ", with uncommitted changes" : ", clean")).orElse("none: the suite is not in a repository that git could read")}</dd>
<dt>Harness</dt><dd>${Declarations.tools(run.info())}</dd>
<dt>Text reviews</dt><dd>${run.reviewState()}</dd>
@if(!Declarations.notSupplied(run).isEmpty())
<dt><a href="#declarations">Not supplied</a></dt><dd>${String.join(", ", Declarations.notSupplied(run))}</dd>
@endif
</dl>
!{VerdictTable table = VerdictTable.of(run);}
<table class="counts">
<thead><tr><th>Subsystem</th><th>Scenarios run</th><th>Requirements</th>@for(Verdict verdict : table.columns())<th>${verdict.words()}</th>@endfor</tr></thead>
<tbody>
@for(VerdictTable.Row row : table.rows())
<tr><th>${row.subsystem()}</th><td>${row.scenariosRun()}</td><td>${row.requirements().size()}</td>@for(Verdict verdict : table.columns())<td class="${row.count(verdict) == 0 ? "none" : verdict.key()}">${row.count(verdict)}</td>@endfor</tr>
@endfor
</tbody>
</table>
</section>
!{var attention = IndexPage.needingAttention(run);}
@if(!attention.isEmpty())
<section id="attention">
<h2>Not shown to conform</h2>
<table>
<thead><tr><th>Requirement</th><th>Title</th><th>Verdict</th><th>Why</th></tr></thead>
<tbody>
@for(RequirementResult result : attention)
<tr><td>@template.link(result.requirement().id())</td><td>${result.requirement().caption()}</td><td>@template.standing(result)</td>
<td>${IndexPage.whyNotConforming(result)}</td></tr>
@endfor
</tbody>
</table>
</section>
@endif
!{var rerun = run.scenarios().stream().filter(result -> !result.earlier().isEmpty()).toList();}
@if(!rerun.isEmpty())
<section id="rerun">
<h2>Scenarios that ran again</h2>
<table>
<thead><tr><th>Scenario</th><th>Requirements</th><th>Earlier</th><th>Now</th></tr></thead>
<tbody>
@for(ScenarioResult result : rerun)
<tr><td>${result.scenario().title()}</td><td>@for(String id : result.scenario().requirements())@template.link(id) @endfor</td>
<td>@for(var earlier : result.earlier())@template.verdict(earlier.verdict()) @endfor</td><td>@template.verdict(result.verdict())</td></tr>
@endfor
</tbody>
</table>
</section>
@endif
