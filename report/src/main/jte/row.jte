@param Gantt.Row row
@param Axis time
!{Job job = row.job();}
!{int release = job.activity().release();}
!{int due = job.activity().due().orElse(-1);}
!{int deadline = job.activity().deadline().orElse(-1);}
<div class="row" id="row-${row.number()}" data-before="${row.before()}" title="${job.details()}">
<div class="label"><span class="name">${job.name()}</span><span class="mode">${job.modeLabel()}</span></div>
<div class="track">
<span class="bar${job.isLate() ? " late" : ""}${job.start() == job.finish() ? " instant" : ""}" style="left:${time.at(job.start())};--length:${time.between(job.start(), job.finish())}"></span>
@if(release > 0 && time.shows(release))<span class="release" style="left:${time.at(release)}"></span>@endif
@if(deadline >= 0 && time.shows(deadline))<span class="limit" style="left:${time.at(deadline)}"></span>@endif
@if(due >= 0 && time.shows(due))<span class="due" style="left:${time.at(due)}"></span>@endif
</div>
</div>
