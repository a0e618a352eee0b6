@import org.signalbench.reports.catalogue.Requirement
@param java.util.List<Requirement> requirements
@for(Requirement requirement : requirements)
<h4>${requirement.heading()}</h4>
<p>${requirement.text()}</p>
@for(Requirement.Source source : requirement.sources())
<p><b>Source:</b> ${source.inFull()}@if(!source.inFull().equals(source.citation())) (${source.citation()})@endif</p>
@endfor
@if(requirement.interpretation() != null)
<p><b>Interpretation:</b> ${requirement.interpretation()}</p>
@endif
@endfor
