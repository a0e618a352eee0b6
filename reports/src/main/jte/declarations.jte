@import org.signalbench.reports.html.Declarations
@param java.util.List<Declarations.Item> items
<table class="declarations">
<tbody>
@for(Declarations.Item item : items)
<tr><th>@if(item.anchor().isEmpty())${item.name()}@else<a href="#${item.anchor()}">${item.name()}</a>@endif</th>
<td class="prose">@if(item.lines().isEmpty())<span class="verdict uncovered">not supplied</span>@else${String.join("\n", item.lines())}@endif</td></tr>
@endfor
</tbody>
</table>
