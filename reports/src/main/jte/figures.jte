@import java.util.List
@import org.signalbench.reports.mutation.Figures
@param String heading
@param List<Figures> rows
<table class="counts figures">
<thead><tr><th>${heading}</th>@for(String column : Figures.HEADINGS)<th>${column}</th>@endfor</tr></thead>
<tbody>
@for(Figures row : rows)
<tr><th>${row.name()}</th>@for(String cell : row.cells())<td>${cell}</td>@endfor</tr>
@endfor
</tbody>
</table>
