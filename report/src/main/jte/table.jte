@import org.modeplan.report.text.Numbers
@param PlanView plan
!{Clock clock = plan.clock();}
!{boolean modes = plan.has(job -> !job.modeLabel().isEmpty());}
!{boolean dues = plan.has(job -> !job.due().isEmpty());}
!{boolean links = plan.has(job -> !job.activity().links().isEmpty());}
!{boolean uses = plan.has(job -> !job.uses().isEmpty());}
!{boolean shares = plan.has(job -> job.share() != 0);}
!{int others = 2 + (dues ? 1 : 0) + (links ? 1 : 0) + (uses ? 1 : 0);}
<section id="schedule">
  <h2>Schedule</h2>
  <p class="note">The float is how many ${clock.unit()}s an activity could slip without delaying the completion or passing a due date, if all keep their order on each resource.</p>
  <p class="note shown"></p>
  <%-- A long table slows the page and fills reams of paper, so it waits to be asked for. --%>
  <details open="${plan.jobs().size() <= 300}">
  <summary>Table of activities</summary>
  <div class="scroll">
    <table class="data">
      <thead><tr>
        <th>Activity</th>
        @if(modes)<th>Mode</th>@endif
        <th class="number">Start</th>
        <th class="number">Finish</th>
        <th class="number">Float</th>
        <th class="apart">Held by</th>
        @if(dues)<th class="apart">Due</th>@endif
        @if(links)<th class="apart">After</th>@endif
        @if(uses)<th class="apart">Uses</th>@endif
        @if(shares)<th class="number">Share of value</th>@endif
      </tr></thead>
      <tbody>
      @for(Row row : plan.gantt().rows)
!{Job job = row.job();}
@if(job == null)
<tr class="heading" data-row="${row.number()}"><th colspan="${(modes ? 4 : 3) + others + (shares ? 1 : 0)}" style="--depth:${Math.min(row.depth(), 6)}">${row.name()}</th></tr>
@else
<tr data-row="${row.number()}">
<th scope="row" style="${row.depth() == 0 ? null : "--depth:" + Math.min(row.depth(), 6)}">${job.name()}@if(!job.name().equals(job.activity().id())) <span class="note id">(${job.activity().id()})</span>@endif</th>
@if(modes)<td>${job.modeLabel()}</td>@endif
<td class="number">${clock.start(job.entry())}</td>
<td class="number">${clock.finish(job.entry())}</td>
<td class="number${row.isCritical() ? " tight" : ""}">${job.floatText()}</td>
<td class="apart note">${job.slack().heldBy()}</td>
@if(dues)<td class="apart">${job.due()}</td>@endif
@if(links)<td class="apart note">${job.after()}</td>@endif
@if(uses)<td class="apart note">${job.uses()}</td>@endif
@if(shares)<td class="number">${Numbers.grouped(job.share())}</td>@endif
</tr>
@endif
      @endfor
      <tr class="sum">
        <th scope="row" colspan="${modes ? 3 : 2}">Completion</th>
        <td class="number">${clock.completion(plan.schedule())}</td>
        <td colspan="${others}"></td>
        @if(shares)<td class="number">${Numbers.grouped(plan.completionShare())}</td>@endif
      </tr>
      @if(shares)
        <tr class="sum"><th scope="row" colspan="${(modes ? 4 : 3) + others}">Total</th><td class="number">${Numbers.grouped(plan.total())}</td></tr>
      @endif
      </tbody>
    </table>
  </div>
  </details>
</section>
