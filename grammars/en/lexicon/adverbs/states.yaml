# Fixed phrases for the state that a person or a thing is in.
format: 1

adverbs:
  against the law: where
  against the rules: where
  at a dead end: where
  at a standstill: where
  at large: where
  at my disposal: where
  at odds: where
  at rest: where
  at risk: where
  at your disposal: where
  beyond repair: where
  in a coma: where
  in a meeting: where
  in a panic: where
  in bad health: where
  in bad shape: where
  in captivity: where
  in command: {is: where, cost: 0.6}
  in control: {is: where, cost: 0.6}
  in custody: where
  in decline: where
  in denial: where
  in distress: where
  in doubt: where
  in effect: where
  in exile: where
  in flight: where
  in force: where
  in good hands: where
  in good shape: where
  in good spirits: where
  in great shape: where
  in high spirits: where
  in intensive care: where
  in jeopardy: where
  in luck: where
  in motion: where
  in mourning: where
  in my way: {is: where, cost: 0.6}
  in office: {is: where, cost: 0.6}
  in orbit: where
  in pajamas: where
  in perfect condition: where
  in perfect health: where
  in pieces: where
  in poor health: where
  in power: where
  in question: where
  in rags: where
  in season: where
  in seventh heaven: where
  in shreds: where
  in tatters: where
  in the nude: where
  in the red: {is: where, cost: 1}
  in the same boat: where
  in the way: {is: where, cost: 0.6}
  in the wrong: {is: where, cost: 1}
  in transit: where
  in uniform: where
  in working order: where
  in your way: {is: where, cost: 0.6}
  off duty: where
  on a break: where
  on a business trip: where
  on a cruise: where
  on a hike: where
  on a journey: where
  on a picnic: where
  on a trip: where
  on alert: where
  on bad terms: where
  on bail:
  on break: where
  on call: where
  on cloud nine: where
  on display: where
  on good terms: where
  on guard: where
  on his guard: where
  on hold: where
  on maternity leave: where
  on my guard: where
  on parole: where
  on sick leave: where
  on the agenda: where
  on the decline: where
  on the defensive: where
  on the increase: where
  on the lookout: {is: where, cost: 0.6}
  on the loose: where
  on the right track: where
  on the rise: where
  on the run: where
  on the same page: where
  on the same wavelength: where
  on the wrong track: where
  on tour: where
  on your guard: where
  out of context: where
  out of danger: where
  out of service: where
  out of stock: where
  out of the ordinary: where
  to pieces: where
  under consideration: where
  under discussion: where
  under lock and key: where
  under oath: where
  under repair: where
  under review: where
  under surveillance: where
  under the weather: where
  under warranty: where
  within the law: where
