@param PlanView plan
!{boolean modes = plan.gantt().has(job -> !job.modeLabel().isEmpty());}
!{boolean dues = plan.gantt().has(job -> !job.due().isEmpty());}
!{boolean links = plan.gantt().has(job -> !job.after().isEmpty());}
!{boolean uses = plan.gantt().has(job -> !job.uses().isEmpty());}
!{boolean shares = plan.hasShares();}
!{int others = (dues ? 1 : 0) + (links ? 1 : 0) + (uses ? 1 : 0);}
<section id="schedule">
  <h2>Schedule</h2>
  <div class="scroll">
    <table class="data">
      <thead><tr>
        <th>Activity</th>
        @if(modes)<th>Mode</th>@endif
        <th class="number">Start</th>
        <th class="number">Finish</th>
        @if(dues)<th class="apart">Due</th>@endif
        @if(links)<th class="apart">After</th>@endif
        @if(uses)<th class="apart">Uses</th>@endif
        @if(shares)<th class="number">Share of value</th>@endif
      </tr></thead>
      <tbody>
      @for(Job job : plan.jobs())
        <tr>
          <th scope="row">${job.name()}@if(!job.name().equals(job.activity().id())) <span class="note id">(${job.activity().id()})</span>@endif</th>
          @if(modes)<td>${job.modeLabel()}</td>@endif
          <td class="number">${Numbers.whole(job.start())}</td>
          <td class="number">${Numbers.whole(job.finish())}</td>
          @if(dues)<td class="apart">${job.due()}</td>@endif
          @if(links)<td class="apart note">${job.after()}</td>@endif
          @if(uses)<td class="apart note">${job.uses()}</td>@endif
          @if(shares)<td class="number">${Numbers.amount(job.share())}</td>@endif
        </tr>
      @endfor
      <tr class="sum">
        <th scope="row" colspan="${modes ? 3 : 2}">Completion</th>
        <td class="number">${Numbers.whole(plan.completion())}</td>
        @if(others > 0)<td colspan="${others}"></td>@endif
        @if(shares)<td class="number">${Numbers.amount(plan.completionShare())}</td>@endif
      </tr>
      @if(shares)
        <tr class="sum"><th scope="row" colspan="${(modes ? 4 : 3) + others}">Total</th><td class="number">${Numbers.amount(plan.total())}</td></tr>
      @endif
      </tbody>
    </table>
  </div>
</section>
