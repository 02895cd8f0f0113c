@param Gantt gantt
!{Axis time = gantt.time();}
<section id="timeline">
  <h2>Timeline</h2>
  <ul class="legend note">
    <li><span class="bar"></span>Activity</li>
    @if(gantt.has(job -> job.isLate()))<li><span class="bar late"></span>Finishes after its due date</li>@endif
    @if(gantt.has(job -> job.start() == job.finish()))<li><span class="bar instant"></span>Milestone</li>@endif
    @if(gantt.has(job -> job.activity().due().isPresent()))<li><span class="due"></span>Due date</li>@endif
    @if(gantt.has(job -> job.activity().release() > 0))<li><span class="release"></span>Release</li>@endif
    @if(gantt.has(job -> job.activity().deadline().isPresent()))<li><span class="limit"></span>Own deadline</li>@endif
    @if(gantt.has(job -> !job.activity().predecessors().isEmpty()))<li>&darr; Must follow</li>@endif
  </ul>
  <svg class="defs" aria-hidden="true"><marker id="arrow" viewBox="0 0 6 5" refX="3" refY="5" markerWidth="6" markerHeight="5" markerUnits="userSpaceOnUse"><path d="M0 0H6L3 5Z"></path></marker></svg>
  <%-- A table, because a printer repeats its head on every page. --%>
  <table class="gantt" role="presentation">
    <thead><tr><td><div class="scale">
      <div class="label note"><span class="name">Activity</span>@if(gantt.has(job -> !job.modeLabel().isEmpty()))<span class="mode">Mode</span>@endif</div>
      <div class="track">
        @for(Gantt.Milestone milestone : gantt.milestones())
          <div class="flag ${milestone.kind()}" style="left:${milestone.at()}"><span>${milestone.label()}</span></div>
        @endfor
        @template.ticks(time)
      </div>
    </div></td></tr></thead>
    <tbody>
    @for(Gantt.Block block : gantt.blocks())
      <tr><td><div class="block">
        <svg aria-hidden="true">
          @for(Axis.Tick tick : time.ticks())
            <line class="grid" x1="${tick.at()}" x2="${tick.at()}" y2="100%"></line>
          @endfor
          @for(Gantt.Milestone milestone : gantt.milestones())
            <line class="${milestone.kind()}" x1="${milestone.at()}" x2="${milestone.at()}" y2="100%"></line>
          @endfor
          @for(Gantt.Link link : block.links())
            @if(link.fromY() > 0)
              <line x1="${link.fromX()}" x2="${link.toX()}" y1="${link.fromY()}" y2="${link.fromY()}"></line>
            @endif
            <line class="link" x1="${link.toX()}" x2="${link.toX()}" y1="${link.fromY()}" y2="${link.toY()}"></line>
          @endfor
        </svg>
        @for(Gantt.Row row : block.rows())
          @template.row(row, time)
        @endfor
      </div></td></tr>
    @endfor
    </tbody>
  </table>
  @for(String note : gantt.notes())
    <p class="note">${note}</p>
  @endfor
</section>
