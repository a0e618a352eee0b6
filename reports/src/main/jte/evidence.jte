@import org.signalbench.reports.html.Declarations
@import org.signalbench.reports.result.PackedInput
@import org.signalbench.reports.result.RunResult
@param RunResult run
<section id="declarations">
<h2>Test specification and report</h2>
<p>The items that EN 50128 asks for. A campaign file supplies those that only people know. Signalbench is not a certified or qualified tool.</p>
<h3>Test specification (6.1.4.4)</h3>
@template.declarations(Declarations.specification(run))
<h3>Test report (6.1.4.5)</h3>
@template.declarations(Declarations.report(run))
</section>
<section id="inputs">
<h2>Input files</h2>
<details>
<summary>${run.info().inputs().size()} files, copied into this report as they were read</summary>
<table>
<thead><tr><th>File</th><th>Role</th><th>SHA-256</th></tr></thead>
<tbody>
@for(PackedInput input : run.info().inputs())
<tr><td>${input.file()}</td><td>${input.role().key()}</td><td><code>${input.sha256()}</code></td></tr>
@endfor
</tbody>
</table>
</details>
@for(PackedInput input : run.info().inputs())
@if(!input.notes().isEmpty())
<p><b>${input.original().shownAs()}:</b> ${String.join(" ", input.notes())}</p>
@endif
@endfor
</section>
