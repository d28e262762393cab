# English adjectives: circumstances.
format: 1

adjectives:
  allowed: inf predicative
  at fault: predicative
  away: {is: predicative, cost: 1}
  back: {is: predicative, cost: 0.3}
  bankrupt:
  better off: predicative
  broke: predicative
  done: plain predicative
  finished:
  gone: predicative
  homeless:
  in a position: inf predicative
  in bad condition: predicative
  in bloom: predicative
  in charge: plain pp:of predicative
  in danger: predicative
  in debt: predicative
  in fashion: predicative
  in flames: predicative
  in good condition: predicative
  in need: predicative
  in pain: predicative
  in poor condition: predicative
  in ruins: predicative
  in shape: predicative
  in sight: predicative
  in stock: predicative
  in style: predicative
  in tears: predicative
  in trouble: predicative
  in use: predicative
  involved: plain pp:in
  jobless:
  missing:
  obligated: plain inf
  obliged: plain inf
  on a diet: predicative
  on duty: predicative
  on holiday: predicative
  on leave: predicative
  on strike: predicative
  on vacation: predicative
  out of breath:
  out of fashion: predicative
  out of place: predicative
  out of reach: predicative
  out of sight: predicative
  out of style: predicative
  out of work:
  penniless:
  retired:
  safe and sound: predicative
  short (of): [pp:of predicative, {is: pp:on predicative, cost: 0.1}]
  stuck:
  trapped:
  under arrest: predicative
  under construction: predicative
  under pressure: predicative
  unemployed:
  well paid: {also: [well-paid]}
  well-off:
