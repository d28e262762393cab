# English and French verbs and verb phrases: living.
format: 1

verbs:
  abate: {fr: se calmer, mainly: en-fr}
  ache all over: {fr: avoir mal partout, mainly: en-fr, cost: -2}
  affix: {fr: apposer}
  backfire: {fr: avoir l'effet inverse, mainly: en-fr}
  bare: {fr: dénuder}
  bark at: [{fr: aboyer après, cost: -1.5}, {fr: aboyer dessus, mainly: fr-en, cost: -1.5}]
  bash: {fr: cogner, mainly: en-fr}
  billow: {fr: se gonfler, mainly: en-fr}
  brainwash: {fr: endoctriner}
  breastfeed: {fr: donner le sein, mainly: fr-en, cost: -1.5}
  brown: {fr: dorer}
  bum: {fr: taxer, mainly: en-fr}
  cave in: {fr: céder, mainly: en-fr, cost: -1.5}
  center: {fr: se concentrer, mainly: en-fr}
  charter: {fr: affréter}
  chew: {fr: mâchouiller, mainly: fr-en}
  coat: {fr: enrober}
  cook:
    - {fr: préparer à manger, mainly: fr-en, cost: -1.5}
    - {fr: faire à manger, mainly: fr-en, cost: -1.5}
  corroborate: {fr: corroborer}
  counter: {fr: contrer}
  crank up: {fr: monter, mainly: en-fr, cost: -1}
  crouch down: {fr: s'accroupir, mainly: en-fr, cost: -1.5}
  curb: {fr: limiter, mainly: en-fr}
  decriminalize: {fr: dépénaliser}
  discharge: {fr: renvoyer, mainly: en-fr}
  dispel: {fr: dissiper, mainly: fr-en}
  disperse: {fr: disperser, cost: {fr-en: 2}}
  doze: {fr: sommeiller, mainly: fr-en}
  draw to a close:
    - {fr: tirer à sa fin, cost: -1.5}
    - {fr: toucher à sa fin, mainly: fr-en, cost: -1.5}
  drip: {fr: dégouliner, mainly: fr-en}
  drum: {fr: tambouriner}
  dry out: {fr: dessécher, cost: {en-fr: -1.2}}
  duck back inside: {fr: rentrer, mainly: en-fr, cost: -1.5}
  eject: {fr: éjecter}
  elbow: {fr: donner un coup de coude, mainly: en-fr}
  exercise more: {fr: faire plus d'exercice, mainly: en-fr, cost: -2}
  exhale: {fr: exhaler, mainly: fr-en}
  extradite: {fr: extrader}
  falter: {fr: flancher}
  fence in: {fr: clôturer, cost: {en-fr: -1.2}}
  fleece: {fr: plumer, mainly: en-fr}
  foam at the mouth: {fr: avoir l'écume aux lèvres, cost: -1.5}
  fume: {fr: enrager}
  gorge: {fr: se gaver}
  grapple: {fr: se débattre, mainly: en-fr}
  heckle: {fr: chahuter}
  homeschool: {fr: scolariser à domicile, cost: {fr-en: -1.2}}
  hound: {fr: harceler, mainly: en-fr}
  housesit: {fr: garder la maison, mainly: en-fr}
  hug: {fr: s'enlacer, mainly: fr-en}
  humor: {fr: faire plaisir, mainly: en-fr}
  ingest: {fr: ingérer}
  instill: {fr: inculquer}
  intoxicate: {fr: griser}
  lap up: {fr: laper, cost: {en-fr: -1.2}}
  live apart: {fr: vivre séparément, mainly: en-fr, cost: -2}
  live close by: {fr: habiter tout près, mainly: en-fr, cost: -1.5}
  max out: {fr: épuiser, mainly: en-fr, cost: -1.5}
  monopolize: {fr: monopoliser}
  muster: {fr: rassembler, mainly: en-fr}
  nitpick: {fr: pinailler}
  pawn: {fr: mettre en gage, cost: {fr-en: -1.2}}
  peddle: {fr: colporter}
  peruse: {fr: compulser}
  pickpocket: {fr: voler dérober, mainly: en-fr}
  plague: {fr: tourmenter, mainly: en-fr}
  play a sport: {fr: faire du sport, mainly: en-fr, cost: -2}
  play again: {fr: rejouer, mainly: fr-en}
  play any sports: {fr: faire du sport, mainly: en-fr, cost: -2}
  play computer games: {fr: jouer aux jeux vidéo, mainly: en-fr, cost: -1.5}
  play truth or dare: {fr: jouer à action ou vérité, cost: -1.5}
  preheat: {fr: préchauffer}
  pride herself: {fr: fier.adj, mainly: en-fr, cost: -1.5}
  pride himself: {fr: fier.adj, mainly: en-fr, cost: -1.5}
  pride myself: {fr: fier.adj, mainly: en-fr, cost: -1.5}
  pride ourselves: {fr: fier.adj, mainly: en-fr, cost: -1.5}
  pride themselves: {fr: fier.adj, mainly: en-fr, cost: -1.5}
  prop up: {fr: soutenir, mainly: en-fr, cost: -1.5}
  quibble: {fr: chipoter}
  re-elect: {fr: réélire, mainly: en-fr}
  redirect: {fr: rediriger}
  refurbish: {fr: remettre à neuf, cost: {fr-en: -1.2}}
  reinflate: {fr: regonfler}
  relay: {fr: relayer}
  remedy: {fr: remédier}
  remodel: {fr: rénover, mainly: en-fr}
  replay: {fr: rejouer}
  reprint: {fr: réimprimer}
  resurface: {fr: resurgir}
  riddle: {fr: truffer}
  rival: {fr: concurrencer}
  scuttle: {fr: saborder}
  sedate: {fr: mettre sous sédatif, cost: {fr-en: -1.2}}
  shovel: {fr: pelleter}
  shy away: {fr: se dérober, cost: -1.5}
  sing badly: {fr: chanter comme un pied, mainly: fr-en, cost: -1.5}
  sing in chorus: {fr: chanter en chœur, mainly: en-fr, cost: -1.5}
  skin: {fr: dépecer}
  sleep a wink: {fr: fermer l'œil, mainly: en-fr, cost: -2}
  sleep standing up: {fr: dormir debout, mainly: en-fr, cost: -2}
  slur: {fr: bafouiller, mainly: en-fr}
  spit on: {fr: cracher dessus, mainly: fr-en, cost: -1.5}
  spook: {fr: effrayer, mainly: en-fr}
  spring out of bed: {fr: sauter du lit, mainly: en-fr, cost: -1.5}
  starve: {fr: crever de faim, mainly: fr-en, cost: -1.5}
  stoke: {fr: attiser}
  stream: {fr: diffuser, mainly: en-fr}
  swamp: {fr: submerger, mainly: en-fr}
  swipe: {fr: subtiliser}
  tail: {fr: filer, mainly: en-fr, cost: -0.5}
  tint: {fr: teinter}
  toy with: {fr: jouer avec, mainly: en-fr, cost: -1}
  unclog: {fr: déboucher, mainly: en-fr}
  undress: {fr: dévêtir, mainly: fr-en}
  videotape: {fr: filmer, mainly: en-fr}
  waddle: {fr: se dandiner}
  wake up on the wrong side of the bed: {fr: se lever du pied gauche, cost: -2.5}
  wallow: {fr: se vautrer}
  ward off: {fr: repousser, mainly: en-fr, cost: -1.5}
