# English forecasts: times.
format: 1

dayparts:
  morning:
  afternoon:
  evening:

instants:
  dawn:
  morning:
  noon:
  evening:
  midnight:
  afternoon:

time prepositions:
  after:
  before:
  by:
  near (time):
  towards: {also: [toward]}
  until:

times:
  afterwards:
  during the day: {also: [in the day]}
  early in the day:
  in minutes:
  late in the day:
  overnight:
  today:
  tonight:

# Before or after the middle of their period.
phases:
  early: before
  late: after
  later: after

frequencies:
  at times: after
  at times (degree): before
  locally: before
  occasionally: before

weekdays:
  Monday:
  Tuesday:
  Wednesday:
  Thursday:
  Friday:
  Saturday:
  Sunday:
  tomorrow:

headings:
  normals for the period:
  today (period):
  tonight (period):
