# English market reports: adverbs and set phrases.
format: 1

manners:
  also:
  again:
  still:
  now:
  already:
  likely: {also: [probably]}
  currently:
  recently:
  generally:
  typically: {also: [usually, normally]}
  previously:
  steadily:
  gradually:
  quickly: {also: [rapidly]}
  slowly:
  further:
  seasonally:
  respectively:
  each:
  actively:
  readily:
  more than:
  only partially: {also: [only partly]}
  then:
  eventually:
  thus: {also: [therefore]}
  thereby:
  monthly:
  weekly:
  frequently: {also: [often]}
  less frequently: {also: [less often]}
  mostly: {is: stands:focus, also: [mainly]}
  primarily: {is: stands:focus, also: [chiefly, principally]}
  largely: {is: stands:focus, also: [in large part]}
  partly: {is: stands:focus, also: [partially, in part]}
  only: stands:focus
  entirely: {is: stands:focus, also: [fully, completely]}
  especially: {is: stands:focus, also: [particularly, notably]}
  nearly: {is: stands:focus, also: [almost]}
  virtually: {is: stands:focus, also: [essentially, practically]}
  very: stands:degree
  fairly: {is: stands:degree, also: [quite]}
  relatively: stands:degree
  somewhat: {is: stands:degree, also: [a little, a bit]}
  extremely: stands:degree
  too: stands:degree
  historically: stands:degree
  unusually: stands:degree
  just: stands:degree
  about (the same): {is: stands:degree, also: [roughly]}
  barely: stands:degree
  however: stands:front
  nevertheless: {is: stands:front, also: [nonetheless, even so]}
  similarly: {is: stands:front, also: [likewise]}
  meanwhile: stands:front
  in addition: {is: stands:front, also: [additionally, moreover, furthermore]}
  as a result: {is: stands:front, also: [consequently]}
  overall: {is: stands:front, also: [on balance]}
  in contrast: {is: stands:front, also: [by contrast, conversely, on the other hand]}
  elsewhere: stands:front
  globally: stands:front
  nationally: stands:front
  domestically: stands:front
  for example: stands:front
  in particular: stands:front
  if realized: stands:front
  looking ahead: {is: stands:front, also: [going forward]}
  in total: stands:front

set phrases:
  on each end: {also: [at each end]}
  on both ends: {also: [at both ends]}
  on both ends of the range: {also: [at both ends of the range]}
  on each end of the range: {also: [at each end of the range]}
  on average:
  year over year:
    also: [year-over-year, year on year, year-on-year, year to year, year-to-year, on the year]
  month over month: {also: [month-over-month, month to month, on the month]}
  week over week: {also: [week-over-week, on the week]}
  on the day:
  year to date: {also: [year-to-date, so far this year]}
  to date:
  so far:
  at this time:
  in a row:
  as expected:
  as well:
  per capita:
  across the board:
  on a live basis: {also: [on a liveweight basis, live]}
  on a dressed basis: {also: [on the rail, dressed]}
  on a fat basis:
  on a skim-solids basis: {also: [on a skim solids basis]}
  on a rough basis: {also: [rough basis, rough-equivalent basis]}
  raw value:
  on a milled basis: {also: [milled basis]}
  delivered:
  FOB: {also: [f.o.b.]}
  on offer:
  on hand:
  on farms: {also: [on farm]}
  at auction:
  for export:
  for slaughter:
  abroad: {also: [overseas]}
  worldwide:
  overnight:
  under pressure: attach=verb|predicate
  in demand: attach=predicate
  in short supply: attach=predicate
  underway: {is: attach=predicate, also: [under way]}
  ahead of schedule: attach=verb|predicate
  behind schedule: attach=verb|predicate
  in good condition: attach=noun|predicate
  on record:
  by a like amount: {also: [by the same amount, by a similar amount]}
  by commodity:
  in value:
  in volume:
  at harvest:
  at the midpoint:
  at the close:
  in sympathy:
