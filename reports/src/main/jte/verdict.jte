@param org.signalbench.reports.result.Verdict verdict
<span class="verdict ${verdict.key()}">${verdict.words()}</span>
