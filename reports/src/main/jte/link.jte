@import org.signalbench.reports.html.IndexPage
@param String id
<a class="id" href="#${IndexPage.anchor(id)}">${id}</a>
