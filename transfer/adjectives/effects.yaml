# English and French adjectives: effects.
format: 1

adjectives:
  amazing: [{fr: incroyable, cost: {fr-en: 2}}, étonnant, stupéfiant]
  amusing: [{fr: amusant, cost: {fr-en: 2}}, divertissant]
  annoying: [embêtant, agaçant, énervant, {fr: ennuyeux, cost: {fr-en: 1}}, chiant]
  astonishing, astounding: {fr: "étonnant, stupéfiant", cost: {fr-en: 1}}
  boring: ennuyeux
  comforting: réconfortant
  creepy, spooky: [flippant, {fr: sinistre, cost: {fr-en: 1}}]
  depressing: déprimant
  disappointing: décevant
  discouraging: décourageant
  disgusting: dégoûtant
  disturbing, troubling, upsetting: dérangeant, troublant
  dull: [{fr: ennuyeux, cost: {fr-en: 2}}, terne]
  embarrassing: embarrassant, gênant
  encouraging: encourageant
  entertaining: [{fr: amusant, cost: {fr-en: 2}}, {fr: divertissant, cost: {fr-en: 1}}]
  exciting: passionnant, excitant
  exhausting: épuisant
  fascinating: fascinant
  frustrating: frustrant
  humiliating: humiliant
  inspiring: inspirant
  insulting: insultant
  interesting: intéressant
  intriguing: intrigant
  irritating: [irritant, {fr: agaçant, cost: {fr-en: 1}}]
  monotonous: monotone
  moving, touching: émouvant, touchant
  outstanding: exceptionnel
  promising: prometteur
  reassuring: rassurant
  refreshing: rafraîchissant
  relaxing: relaxant, reposant
  revolting: répugnant, révoltant
  rewarding: gratifiant
  satisfying: {fr: satisfaisant, cost: {fr-en: 1}}
  scary, frightening: effrayant
  shocking: choquant
  stimulating: stimulant
  stressful: stressant
  surprising: surprenant
  tedious: fastidieux
  tempting: tentant
  terrifying: terrifiant
  threatening: menaçant
  thrilling: palpitant
  tiring: fatigant
  uninteresting: inintéressant
  worrying, alarming: inquiétant, alarmant
