@param TradeoffView view
<section id="tradeoff">
  <h2>What is time worth?</h2>
  <p class="note">Each point is the best plan found that completes by its time. ${String.join(" ", view.notes())}</p>
  @if(view.rows().size() > 1)
    <ul class="legend note">
      <li><span class="dot proved"></span>Proved best</li>
      <li><span class="dot unproved"></span>Not proved</li>
    </ul>
    @template.chart(view.chart(), "tall")
  @endif
  <div class="scroll">
    <table class="data">
      <thead><tr><th class="number">Completion</th><th class="number">${view.chart().title()}</th><th class="number">Change</th><th class="number">Per period</th><th class="apart">Status</th></tr></thead>
      <tbody>
      @for(TradeoffView.Row row : view.rows())
        <tr><td class="number">${row.completion()}</td><td class="number">${row.value()}</td><td class="number">${row.gain()}</td><td class="number">${row.gainPerPeriod()}</td><td class="apart">${row.proof()}</td></tr>
      @endfor
      </tbody>
    </table>
  </div>
</section>
