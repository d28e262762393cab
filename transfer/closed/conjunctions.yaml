# Conjunctions and interjections.
format: 1

conjunctions:
  and: et
  or: ou
  but: mais
  after: après que
  although: bien que
  as soon as: dès que
  because: parce que
  before: avant que
  even if: même si
  if: si
  since: puisque
  to: pour.prep
  unless: à moins que
  until: jusqu'à ce que
  when: quand, lorsque
  while: pendant que

interjections:
  "yes": oui
  "no": non
  hello: bonjour, salut
  goodbye: au revoir
  good evening: bonsoir
  good night: bonne nuit
  thank you: merci
  please: [{fr: s'il vous plaît, formality: formal}, {fr: s'il te plaît, formality: informal}]
