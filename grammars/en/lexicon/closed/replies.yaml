# English formulas of conversation: replies, reactions and sayings.
format: 1

interjections:
  good idea:
  good question:
  good point:
  good for you:
  too bad for you:
  no idea:
  no worries:
  no comment:
  no kidding: {also: [you're kidding, you must be kidding, you've got to be kidding]}
  no offense:
  no hard feelings:
  nothing special: {also: [nothing much, not much]}
  not bad:
  not now:
  not me:
  not exactly: {also: [not quite]}
  not so fast:
  not always:
  not necessarily:
  absolutely not: {also: [certainly not]}
  not in the least: {also: [not a bit]}
  maybe not: {also: [perhaps not]}
  great: {also: [awesome, terrific]}
  perfect:
  very well: {also: [very good]}
  that's it:
  that's right:
  that's enough: {also: [enough is enough]}
  that's life: {also: [such is life]}
  it's a deal:
  it depends: {also: [that depends, it all depends]}
  it's about time:
  it can't be helped:
  it's no big deal: {also: [no big deal]}
  it's up to you:
  who cares:
  what for:
  what's the point: {also: [what's the use]}
  how so:
  what now: {also: [now what]}
  what's the matter:
  whose turn is it:
  whose fault is it:
  what's it about: {also: [what's this about, what's this all about, what's that about]}
  what day is it: {also: [what day is it today, what day is today]}
  what's for dinner:
  guess what:
  long time no see:
  make yourself at home: {also: [make yourselves at home]}
  after you:
  same to you: {also: [the same to you]}
  suit yourself:
  mind your own business:
  take it easy:
  get well soon:
  welcome back: {also: [welcome home]}
  have a nice evening: {also: [have a good evening]}
  have a nice vacation: {also: [have a good vacation, happy holidays]}
  hang in there:
  happy Easter:
  my condolences:
  my apologies:
  see you next time:
  ladies and gentlemen:
  hands up:
  hands off:
  here we go:
  here we go again:
  let's face it:
  shame on you:
  for God's sake: {also: [for heaven's sake, for goodness' sake]}
  God knows:
  better late than never:
  easier said than done:
  the sooner the better:
  so far so good:
  you never know:
  time will tell:
  come what may:
  so to speak:
  it seems:
  weather permitting:
  if you don't mind:
  thanks a million: {also: [thank you ever so much, thanks a bunch]}
  God bless you:
  I swear:
  I promise:
