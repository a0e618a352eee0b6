@param org.signalbench.reports.result.RequirementResult result
@template.verdict(result.verdict())@if(result.isSuspect()) <span class="verdict suspect">suspect</span>@endif
