# English and French verbs and verb phrases: thinking.
format: 1

verbs:
  assume: {fr: endosser, mainly: fr-en}
  believe a word: {fr: croire un mot, mainly: en-fr, cost: -1.5}
  believe her ears: {fr: en croire ses oreilles, mainly: en-fr, cost: -2}
  believe her eyes: {fr: en croire ses yeux, mainly: en-fr, cost: -2}
  believe his ears: {fr: en croire ses oreilles, cost: -2}
  believe his eyes: {fr: en croire ses yeux, cost: -2}
  believe my ears: {fr: en croire mes oreilles, cost: -2}
  believe my eyes: {fr: en croire mes yeux, cost: -2}
  believe our eyes: {fr: en croire nos yeux, cost: -2}
  believe their eyes: {fr: en croire leurs yeux, cost: -2}
  believe your eyes:
    - {fr: en croire vos yeux, cost: -2}
    - {fr: en croire tes yeux, mainly: fr-en, cost: -2}
  bother: {fr: casser les pieds, mainly: fr-en, cost: -1.5}
  bother with: {fr: s'occuper, mainly: en-fr, cost: -1}
  chicken out: {fr: se défiler, mainly: fr-en}
  count for nothing: {fr: compter pour rien, cost: -1.5}
  count for something: {fr: compter pour quelque chose, cost: -1.5}
  cry for help:
    - {fr: crier à l'aide, mainly: fr-en, cost: -1.5}
    - {fr: crier au secours, mainly: fr-en, cost: -1.5}
  delight: {fr: réjouir, mainly: fr-en}
  double-check: {fr: contre-vérifier, mainly: fr-en}
  enjoy: {fr: avoir plaisir, mainly: fr-en, cost: -1.5}
  expect: {fr: escompter, mainly: fr-en}
  expect better: {fr: attendre mieux, mainly: en-fr, cost: -1.5}
  feel afraid: {fr: avoir peur, mainly: en-fr, cost: -2}
  feel blue: {fr: avoir le cafard, mainly: en-fr, cost: -1.5}
  feel chilly: {fr: avoir un peu froid, mainly: en-fr, cost: -1.5}
  feel dizzy:
    - {fr: avoir la tête qui tourne, mainly: en-fr, cost: -2}
    - {fr: être pris de vertige, mainly: fr-en, cost: -1.5}
    - {fr: avoir la tête qui tournait, mainly: fr-en, cost: -1.5}
  feel for: {fr: compatir, mainly: en-fr}
  feel homesick: {fr: avoir le mal du pays, mainly: en-fr, cost: -2}
  feel left out:
    - {fr: se sentir exclue, mainly: fr-en, cost: -1.5}
    - {fr: se sentir exclus, mainly: fr-en, cost: -1.5}
  feel reborn: {fr: se sentir renaître, mainly: en-fr, cost: -1.5}
  feel scared: {fr: avoir peur, mainly: en-fr, cost: -2}
  feel strongly: {fr: avoir un avis tranché, mainly: en-fr, cost: -1.5}
  feel up to it: {fr: se sentir à la hauteur, mainly: fr-en, cost: -1.5}
  feel very hungry: {fr: avoir très faim, mainly: en-fr, cost: -2}
  feel very strongly: {fr: avoir un avis très tranché, mainly: en-fr, cost: -1.5}
  find a way out: {fr: trouver une issue, mainly: en-fr, cost: -2.5}
  find fault: {fr: trouver à redire, mainly: fr-en, cost: -1.5}
  find the way out: {fr: trouver la sortie, mainly: en-fr, cost: -2.5}
  glance: {fr: jeter un regard, mainly: fr-en, cost: -1.5}
  grope for: {fr: chercher à tâtons, cost: -1}
  hate it here: {fr: détester cet endroit, mainly: en-fr, cost: -2.5}
  hear from him:
    - {fr: avoir de ses nouvelles, mainly: fr-en, cost: -2}
    - {fr: recevoir de ses nouvelles, mainly: fr-en, cost: -2}
  hear from me: {fr: avoir de mes nouvelles, mainly: fr-en, cost: -2}
  hear from them: {fr: avoir de leurs nouvelles, mainly: fr-en, cost: -2}
  hear from you:
    - {fr: avoir de vos nouvelles, mainly: fr-en, cost: -2}
    - {fr: avoir de tes nouvelles, mainly: fr-en, cost: -2}
    - {fr: recevoir de vos nouvelles, mainly: fr-en, cost: -2}
    - {fr: recevoir de tes nouvelles, mainly: fr-en, cost: -2}
  hear more: {fr: en savoir plus, mainly: en-fr, cost: -2}
  know about: {fr: avoir connaissance, mainly: fr-en, cost: -1.5}
  know how to go about it: {fr: savoir y faire, mainly: fr-en, cost: -1.5}
  know more: {fr: en savoir plus, mainly: en-fr, cost: -2}
  know right from wrong: {fr: distinguer le bien du mal, mainly: en-fr, cost: -3}
  learn more: {fr: en apprendre plus, mainly: en-fr, cost: -2}
  like it here: {fr: se plaire ici, cost: -2.5}
  like it there: {fr: se plaire là-bas, cost: -2.5}
  look a bit like: {fr: ressembler un peu, mainly: en-fr, cost: -2}
  look a little like: {fr: ressembler un peu, mainly: en-fr, cost: -2}
  look a lot like: {fr: ressembler beaucoup, mainly: en-fr, cost: -2}
  look alike: {fr: se ressembler comme deux gouttes d'eau, mainly: fr-en, cost: -1.5}
  look away: {fr: regarder ailleurs, mainly: fr-en, cost: -1.5}
  look back: {fr: regarder en arrière, mainly: en-fr, cost: -1.5}
  look down: {fr: baisser les yeux, mainly: fr-en, cost: -2}
  look exactly like: {fr: ressembler trait pour trait, mainly: en-fr, cost: -2}
  look fine: {fr: avoir l'air bien, mainly: en-fr, cost: -2}
  look forward: {fr: attendre avec beaucoup d'impatience, mainly: fr-en, cost: -2}
  look in the eyes: {fr: regarder dans les yeux, mainly: en-fr, cost: -1.5}
  look in the face: {fr: regarder en face, mainly: en-fr, cost: -1.5}
  look just like: {fr: ressembler beaucoup, mainly: en-fr, cost: -2}
  look on the bright side: {fr: voir le bon côté, mainly: en-fr, cost: -2.5}
  look so well: {fr: avoir très bonne mine, mainly: en-fr, cost: -2}
  look too well: {fr: avoir très bonne mine, mainly: en-fr, cost: -2}
  look up eyes: {fr: lever les yeux, mainly: fr-en, cost: -2}
  look very much like: {fr: ressembler beaucoup, mainly: en-fr, cost: -2}
  look very well: {fr: avoir très bonne mine, mainly: en-fr, cost: -2}
  love it here: {fr: se plaire beaucoup ici, mainly: en-fr, cost: -2.5}
  mean by: {fr: entendre par, mainly: en-fr, cost: -1.5}
  mean it as a joke: {fr: dire ça pour rire, mainly: en-fr, cost: -3.5}
  miss the boat:
    - {fr: rater le coche, cost: -2.5}
    - {fr: louper le coche, mainly: fr-en, cost: -2.5}
    - {fr: manquer le coche, mainly: fr-en, cost: -2.5}
  rely: {fr: s'appuyer sur, mainly: fr-en}
  ring: [{fr: faire sonner, mainly: fr-en}, {fr: faire résonner, mainly: fr-en}]
  sadden: {fr: désoler, mainly: fr-en}
  scare:
    - {fr: foutre la trouille, mainly: fr-en, cost: -1.5}
    - {fr: ficher la trouille, mainly: fr-en, cost: -1.5}
  see a lot: {fr: voir beaucoup, mainly: en-fr, cost: -2}
  see for himself: {fr: voir par lui-même, mainly: en-fr, cost: -1.5}
  see for myself: {fr: voir par moi-même, mainly: en-fr, cost: -1.5}
  see for yourself: {fr: voir par vous-même, mainly: en-fr, cost: -1.5}
  see in someone: {fr: trouver à quelqu'un, mainly: fr-en}
  see things: {fr: avoir des visions, mainly: en-fr, cost: 1}
  see to it: {fr: veiller à, mainly: en-fr, cost: -1.5}
  show around: {fr: faire visiter, mainly: fr-en, cost: -1.2}
  smell funny: {fr: avoir une drôle d'odeur, mainly: en-fr, cost: -1.5}
  smell horrible: {fr: sentir très mauvais, mainly: en-fr, cost: -1.5}
  smell really bad: {fr: sentir très mauvais, mainly: en-fr, cost: -1.5}
  smell really good: {fr: sentir très bon, mainly: en-fr, cost: -1.5}
  smell so good: {fr: sentir si bon, mainly: en-fr, cost: -1.5}
  smell strange: {fr: avoir une drôle d'odeur, mainly: en-fr, cost: -1.5}
  smell sweet: {fr: sentir bon, mainly: en-fr, cost: -1.5}
  smell very good: {fr: sentir très bon, mainly: en-fr, cost: -1.5}
  smell weird: {fr: avoir une drôle d'odeur, mainly: en-fr, cost: -1.5}
  smell wonderful: {fr: sentir très bon, mainly: en-fr, cost: -1.5}
  think: {fr: cogiter, mainly: fr-en}
  touch up: {fr: retoucher, cost: {en-fr: -1.2}}
  value: [{fr: valoriser, mainly: fr-en}, {fr: accorder de la valeur, mainly: fr-en, cost: -2}]
  want: {fr: avoir très envie, mainly: fr-en}
  watch my back: {fr: couvrir mes arrières, mainly: en-fr, cost: -2.5}
  watch your back: {fr: surveiller vos arrières, mainly: en-fr, cost: -2.5}
  wish any harm: {fr: vouloir de mal, mainly: fr-en, cost: -1.5}
  wish for someone: {fr: souhaiter, mainly: en-fr, cost: -1.5}
  wish harm: {fr: vouloir du mal, mainly: fr-en, cost: -1.5}
  worry: {fr: soucier, mainly: fr-en}
