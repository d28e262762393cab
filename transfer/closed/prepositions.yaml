# Prepositions. `time` and `temps` are the silent ones of "this morning" and "ce matin".
# rules/places.yaml and rules/times.yaml choose among the commonest ones.
format: 1

prepositions:
  in: dans
  into: {fr: dans, cost: {fr-en: 2}}
  at: à
  to: {fr: à, cost: {fr-en: 0.3}}
  of: de
  from:
    - {fr: de, cost: {fr-en: 0.5}, unless_fr: "(n :number k :ARG1-of x)"}
    - {fr: de, mainly: en-fr, if_fr: "(n :number k :ARG1-of x)"}
  about: à propos de, au sujet de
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
  below: au-dessous de, en dessous de
  next to, beside: à côté de
  between: entre
  by: par
  despite: malgré, en dépit de
  during: pendant, durant, lors de
  far from: loin de
  for: pour
  in front of: devant
  inside: à l'intérieur de
  like: comme
  near, close to: près de
  "on": sur
  outside: à l'extérieur de, en dehors de
  since: depuis
  time: temps
  toward: vers, envers
  under: sous
  until: jusque
  with: [avec, {fr: chez, cost: {en-fr: 2, fr-en: 1.5}}, à l'aide de, auprès de]
  without: sans
  according to: selon, d'après
  all over: partout dans
  as: en tant que
  as for: quant à
  belonging to: {fr: à, cost: {fr-en: 1}}
  beyond: au-delà de
  by means: {fr: en, cost: {fr-en: -0.2}}
  compared to: par rapport à, comparé à
  down: {fr: le long de, cost: {fr-en: 2.5}}
  due to: en raison de
  earlier: plus tôt
  except: sauf, excepté
  in addition to: en plus de
  in case of: en cas de
  in exchange for: en échange de
  in favor of: en faveur de
  in manner: de manière
  in the middle of: au milieu de
  instead of: au lieu
  later: plus tard
  "off": {fr: de, cost: {fr-en: 2.5}}
  on behalf of: au nom de
  on top of: au sommet de
  onto: {fr: sur, cost: {fr-en: 2.5}}
  opposite: en face de, face à
  out of: hors de
  over: {fr: par-dessus, cost: {en-fr: 1}}
  per: par unité
  rather than: plutôt que
  regarding: concernant
  such as: {fr: comme, cost: {fr-en: 2.5}}
  thanks to: grâce à
  throughout: tout au long de
  unlike: contrairement à
  while, by: {fr: en faisant, cost: {en-fr: 0.5}}
  within: {fr: en durée, cost: {fr-en: 2.5}}
  at the edge of: au bord de
  in the company of: en compagnie de
  in the course of: {fr: au cours de, cost: {fr-en: 0.5}}
  in the direction of: en direction de
  on the way to: en route pour
  other than: autre que
