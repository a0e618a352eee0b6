@import org.signalbench.reports.html.IndexPage
@import org.signalbench.reports.result.Attachment
@import org.signalbench.reports.result.Attempt
@import org.signalbench.reports.result.Scenario
@import org.signalbench.reports.result.ScenarioResult
@param ScenarioResult result
!{Scenario scenario = result.scenario(); Attempt attempt = result.attempt();}
<details open="${!attempt.passed() || !result.earlier().isEmpty()}">
<summary>@template.verdict(attempt.verdict()) ${scenario.title()}</summary>
<ol>
@for(int i = 0; i < scenario.steps().size(); i++)
!{Scenario.Step step = scenario.steps().get(i);}
<li class="step-${attempt.verdictOfStep(i).key()}"><b>${step.keyword()}</b>${step.text()}@if(step.argument() != null)<pre>${step.argument()}</pre>@endif</li>
@endfor
</ol>
@if(!attempt.passed())
<pre class="message">${attempt.message()}</pre>
@for(Attachment attachment : attempt.attachments())
@if(attachment.isChart())
<img src="${attachment.pathInReport()}" alt="${attachment.name()}">
@endif
@endfor
@endif
<p class="links">${scenario.place()} <a href="allure/index.html#testresult/${scenario.id()}">Open in Allure</a>@for(Attachment attachment : attempt.attachments()) <a href="${attachment.pathInReport()}">${attachment.name()}</a>@endfor</p>
@for(Attempt earlier : result.earlier())
<p class="links">@template.verdict(earlier.verdict()) Earlier attempt, ${IndexPage.time(earlier.started())}@for(Attachment attachment : earlier.attachments()) <a href="${attachment.pathInReport()}">${attachment.name()}</a>@endfor</p>
<pre class="message">${earlier.message()}</pre>
@endfor
</details>
