# Prepositions. `time` and `temps` are the silent ones of "this morning" and "ce matin".
format: 1

prepositions:
  in: dans
  into: {fr: dans, cost: {fr-en: 2}}
  at: à
  to:
    - {fr: à, cost: {fr-en: 0.3}}
    - {fr: à, only: fr-en, cost: -0.5, if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v :ARG1 s :ARG1-of x)"}
    - {fr: dans, only: fr-en, cost: -0.5, if_fr: "(v / aller.v|retourner.v :ARG1 s :ARG1-of x)"}
    - {fr: dans, only: en-fr, cost: -3.5, if_en: "(x :ARG2 (y :class place))", unless_en: "(x :ARG2 (y :number n))"}
  of: de
  from: {fr: de, cost: {fr-en: 0.5}}
  about: à propos de
  above, over: au-dessus de
  across, through: à travers
  after: après
  against: contre
  ago: il y a
  along: le long de
  among: parmi
  around: autour de
  because of: à cause de
  before: avant
  behind: derrière
  below: au-dessous de
  next to, beside: à côté de
  between: entre
  by: par
  despite: malgré
  during: pendant
  far from: loin de
  for: [pour, {fr: pendant, cost: {en-fr: -2, fr-en: -0.5}, if_en: "(x :ARG2 (y :class time))", if_fr: "(x :ARG2 (y :count n))"}]
  in front of: devant
  inside: à l'intérieur de
  like: comme
  near: près de
  "on": sur
  outside: à l'extérieur de
  since: depuis
  time: temps
  toward: vers
  under: sous
  until: jusque
  with: [avec, {fr: chez, only: fr-en}]
  without: sans
