@param Axis time
<div class="ticks" aria-hidden="true">
  @for(Axis.Tick tick : time.ticks())
    <span style="left:${tick.at()}">${tick.label()}</span>
  @endfor
</div>
