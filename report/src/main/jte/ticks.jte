@param Axis time
<div class="ticks" aria-hidden="true">
  @for(Axis.Tick tick : time.ticks())
    <span class="${tick.atEdge() ? "edge" : null}" style="left:${tick.at()}">${tick.label()}</span>
  @endfor
</div>
