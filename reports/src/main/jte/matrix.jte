@import org.signalbench.reports.result.RequirementResult
@import org.signalbench.reports.result.RunResult
@import org.signalbench.reports.result.Verdict
@param RunResult run
<section id="matrix">
<h2>Traceability matrix</h2>
<form id="filters">
<label>Search <input id="search" type="search" placeholder="id, text, source or step"></label>
<label>Verdict <select id="verdict-filter">
<option value="">any</option>
@for(Verdict verdict : Verdict.values())
<option value="${verdict.key()}">${verdict.words()} (${run.requirementsWith(verdict).size()})</option>
@endfor
<option value="suspect">suspect (${run.suspects().size()})</option>
</select></label>
<label><input id="interpreted-filter" type="checkbox"> with an interpretation</label>
</form>
<p id="filter-note" role="status" hidden></p>
<table>
<thead><tr><th>Requirement</th><th>Title</th><th>Subsystem</th><th>Source</th><th>Scenarios passed</th><th>Verdict</th></tr></thead>
<tbody>
@for(RequirementResult result : run.requirements())
!{var requirement = result.requirement();}
<tr data-for="${requirement.id()}">
<td>@template.link(requirement.id())</td>
<td>${requirement.caption()}@if(requirement.interpretation() != null) <span class="flag">interpreted</span>@endif</td>
<td>${requirement.subsystem()}@if(requirement.group() != null)<br><small>${requirement.group()}</small>@endif</td>
<td>${String.join(", ", requirement.citations())}</td>
<td>${result.passedCount()} of ${result.scenarioCount()}</td>
<td>@template.standing(result)</td>
</tr>
@endfor
</tbody>
</table>
</section>
