# English verbs: becoming.
format: 1

verbs:
  become: adj np no_passive
  become (again): np adj no_passive particle:again split
  come (true): intr particle:true
  fall (apart): intr particle:apart
  fall (become): {is: adj, cost: 1.5}
  fall (behind): intr particle:behind
  fall (silent): intr particle:silent
  get (accustomed): pp:to pp_ing:to particle:accustomed
  get (acquainted): intr pp:with particle:acquainted
  get (across): np particle:across split
  get (angry): [intr pp:at particle:angry, {is: pp:with particle:angry, cost: 0.1}]
  get (arrested): intr particle:arrested
  get (at): pp:at
  get (become): {is: adj, cost: 1}
  get (better): intr particle:better
  get (bigger): intr particle:bigger
  get (bored): intr particle:bored
  get (burned): intr particle:burned
  get (carried away): intr particle:carried_away
  get (caught): intr particle:caught
  get (changed): intr particle:changed
  get (cold): intr particle:cold
  get (colder): intr particle:colder
  get (complicated): intr particle:complicated
  get (confused): intr particle:confused
  get (dirty): intr particle:dirty
  get (discouraged): intr particle:discouraged
  get (divorced): intr particle:divorced
  get (dressed): intr particle:dressed
  get (drunk): intr particle:drunk
  get (elected): intr particle:elected
  get (engaged): intr particle:engaged
  get (even): intr pp:with particle:even
  get (excited): intr particle:excited
  get (exercise): intr particle:exercise
  get (fat): intr particle:fat
  get (fired): intr particle:fired
  get (frightened): intr particle:frightened
  get (going): intr particle:going
  get (hit): intr particle:hit
  get (hurt): intr particle:hurt
  get (impatient): intr particle:impatient
  get (injured): intr particle:injured
  get (interested): pp:in particle:interested
  get (involved): intr pp:in particle:involved
  get (killed): intr particle:killed
  get (longer): intr particle:longer
  get (lost): intr particle:lost
  get (lucky): intr particle:lucky
  get (mad): [intr pp:at particle:mad, {is: pp:with particle:mad, cost: 0.1}]
  get (nervous): intr particle:nervous
  get (old): intr particle:old
  get (older): intr particle:older
  get (organized): intr particle:organized
  get (paid): intr particle:paid
  get (ready): intr pp:for inf particle:ready
  get (revenge): intr pp:on particle:revenge
  get (rich): intr particle:rich
  get (robbed): intr particle:robbed
  get (scared): intr particle:scared
  get (shorter): intr particle:shorter
  get (soaked): intr particle:soaked
  get (started): intr particle:started
  get (the impression): that state particle:the_impression
  get (thin): intr particle:thin
  get (tired): intr pp:of pp_ing:of particle:tired
  get (to the point): intr particle:to_the_point
  get (undressed): intr particle:undressed
  get (upset): intr particle:upset
  get (used): pp:to pp_ing:to particle:used
  get (vaccinated): intr particle:vaccinated
  get (warm): intr particle:warm
  get (warmer): intr weather particle:warmer
  get (well): intr particle:well
  get (wet): intr particle:wet
  get (worried): intr particle:worried
  get (worse): intr particle:worse
  get (wrong): np particle:wrong split
  go (bad): intr particle:bad
  go (bankrupt): intr particle:bankrupt
  go (become): {is: adj, cost: 3}
  go (wrong): intr particle:wrong
  grow (become): {is: adj, cost: 1}
  grow (old): intr particle:old
  grow (up): intr particle:up
