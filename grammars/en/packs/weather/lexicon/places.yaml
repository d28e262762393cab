# English forecasts: places.
format: 1

areas:
  areas of heaviest rain: in
  areas of heaviest snow: in
  border: the
  central sections:
  coast: the
  coastal sections: {also: [coastal areas]}
  coastal seabreezes: in
  exposed areas:
  exposed areas of the coast: along
  exposed coastal sections:
  higher terrain: {also: [higher elevations]}
  Highlands: the
  inland sections: {also: [inland areas]}
  lake: the
  lakeshore: the
  low lying areas: {is: in, also: [low-lying areas]}
  low lying inland areas: in
  mountainous terrain:
  mountains: the
  onshore winds: in
  river: the
  Strait: the
  summit: the
  valley bottom: in
  valleys: the in
  water: the
  city: the in
  Great Lakes: the
  heaviest snow squalls: {is: the in, also: [heaviest squalls]}
  interior: the in
  National Capital Region: the in
  open areas: in
  outlying areas: in
  passes: the
  rural areas: in
  sheltered areas: in
  urban areas: in

sections:
  sections:

# Words that go with a name.
titles:
  area: the in
  Basin: the
  Bay:
  Bay of: before the
  border: the
  coast: the
  Gulf of: before the
  Inlet:
  Island:
  Lake: {is: before, also: [lake]}
  Mount: before
  mountains: {is: the, also: [Mountains]}
  Peninsula: {is: the, also: [peninsula]}
  River: {is: the, also: [river]}
  Strait:
  Strait of: before the
  Valley: {is: the in, also: [valley]}

names:
  Juan de Fuca: place

places:
  elsewhere:
  inland:
  where winds blow onshore:

place prepositions:
  along:
  along parts of:
  away from:
  east of:
  near (place):
  north of:
  south of:
  west of:

altitudes:
  above:
  below:
