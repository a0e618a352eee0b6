@import org.signalbench.reports.catalogue.Requirement
@import org.signalbench.reports.html.IndexPage
@import org.signalbench.reports.result.RequirementResult
@import org.signalbench.reports.result.Scenario
@import org.signalbench.reports.result.ScenarioResult
@import org.signalbench.reports.result.Verdict
@param RequirementResult result
@param String faultsCaught
!{Requirement requirement = result.requirement();}
<article id="${IndexPage.anchor(requirement.id())}" data-for="${requirement.id()}" data-verdict="${result.verdict().key() + (result.isSuspect() ? " suspect" : "")}">
<h3>@template.standing(result) ${requirement.heading()}</h3>
<p class="prose">${requirement.text()}</p>
<dl>
@if(result.isSuspect())
<dt class="changed">Old text</dt><dd>${result.outdatedWording().orElseThrow()}</dd>
<dt class="changed">New text</dt><dd>${requirement.wording()}</dd>
@endif
@if(requirement.group() != null)
<dt>Group</dt><dd>${requirement.group()}</dd>
@endif
@for(Requirement.Source source : requirement.sources())
<dt>Source</dt><dd title="${source.citation()}">${source.inFull()}</dd>
@endfor
@if(requirement.interpretation() != null)
<dt class="interpretation">Interpretation</dt><dd class="prose">${requirement.interpretation()}</dd>
@endif
@if(requirement.justification() != null)
<dt>Justification</dt><dd class="prose">${requirement.justification()}</dd>
@endif
@if(!faultsCaught.isEmpty())
<dt>Faults caught</dt><dd>${faultsCaught}</dd>
@endif
</dl>
@if(result.verdict() == Verdict.UNCOVERED)
<p class="message">No scenario has the tag ${"@req:" + requirement.id()}, and no justification is given.</p>
@endif
@for(ScenarioResult ran : result.ran())
@template.scenario(ran)
@endfor
@for(Scenario scenario : result.notRun())
<p class="left-out">@template.verdict(Verdict.NOT_RUN) ${scenario.title()}</p>
@endfor
@if(result.maybeMore())
<p class="left-out">A feature file outside this run names this requirement, and has a mistake that may hide scenarios.</p>
@endif
</article>
