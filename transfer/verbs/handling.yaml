# English and French verbs: handling.
format: 1

verbs:
  adapt: adapter
  adapt to, adjust to: {fr: s'adapter, cost: {en-fr: -1, fr-en: -0.3}}
  adjust: [ajuster, {fr: régler, cost: {fr-en: 2}}]
  aim: viser
  aim to: viser à
  align: aligner
  assemble: [{fr: assembler, cost: {fr-en: 1}}, {fr: se rassembler, cost: {fr-en: 0.7}}]
  bend:
    - {fr: plier, cost: {fr-en: 1}}
    - {fr: se pencher, cost: {fr-en: 1.7}}
    - courber
    - {fr: tordre, cost: {fr-en: 1}}
    - {fr: se courber, mainly: fr-en, cost: -0.3}
  bend down:
    - {fr: se baisser, cost: {en-fr: -0.7, fr-en: -0.3}}
    - {fr: se pencher, cost: {en-fr: -0.7, fr-en: 1.7}}
  bend over:
    - {fr: se baisser, cost: {en-fr: -0.7, fr-en: 1.7}}
    - {fr: se pencher, cost: {en-fr: -0.7, fr-en: 1.7}}
  bind: [{fr: lier, cost: {fr-en: 2}}, relier]
  block: [bloquer, {fr: "boucher, barrer", cost: {fr-en: 1}}]
  button, button up: boutonner
  caress: {fr: caresser, cost: {fr-en: 2}}
  carve:
    - {fr: sculpter, cost: {fr-en: 1}}
    - {fr: découper, cost: {fr-en: 2}}
    - {fr: graver, cost: {fr-en: 1}}
  chain: enchaîner
  check off, tick: cocher
  chop: [{fr: couper, cost: {fr-en: 2}}, hacher]
  chop down: {fr: abattre, cost: {en-fr: -0.7, fr-en: 2}}
  clear:
    - dégager
    - débarrasser
    - {fr: s'éclaircir, cost: {fr-en: 0.7}}
    - {fr: débarrasser, mainly: en-fr, cost: -4, if_en: "(x :ARG2 (y / table.n))"}
    - {fr: desservir, mainly: fr-en}
  clip: [{fr: couper, cost: {fr-en: 2}}, {fr: tailler, cost: {fr-en: 1}}]
  clog: boucher
  close again: [{fr: refermer, cost: {en-fr: -0.3, fr-en: 2}}, {fr: se refermer, cost: -0.3}]
  combine: combiner
  connect: [connecter, {fr: relier, cost: {fr-en: 1}}, {fr: se connecter, cost: {fr-en: 0.7}}]
  cover up:
    - {fr: dissimuler, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: couvrir, cost: {en-fr: -0.7, fr-en: 1}}
  cram: [bachoter, entasser, {fr: bourrer, cost: {fr-en: 1}}]
  cross out: [{fr: barrer, cost: {en-fr: -0.7}}, {fr: rayer, cost: {en-fr: -0.7, fr-en: 1}}]
  deflate: dégonfler
  dig up: {fr: déterrer, cost: {en-fr: -0.7}}
  dilute: diluer
  dip: {fr: "tremper, plonger", cost: {fr-en: 1}}
  discard: {fr: jeter, cost: {fr-en: 2}}
  disconnect: [déconnecter, {fr: débrancher, cost: {fr-en: 1}}]
  dispose: {fr: se débarrasser, cost: {fr-en: 0.7}}
  drain: [{fr: vider, cost: {fr-en: 2}}, drainer, égoutter]
  drill: percer, forer
  dump: [larguer, {fr: jeter, cost: {fr-en: 2}}, déverser, plaquer]
  dust: épousseter, dépoussiérer
  enclose: [{fr: joindre, cost: {fr-en: 2}}, {fr: entourer, cost: {fr-en: 1}}]
  entrust: confier
  extend: [étendre, prolonger, {fr: s'étendre, cost: {fr-en: 1.7}}]
  extend to: étendre à
  extract: extraire
  extricate: extirper
  fetch: [{fr: aller chercher, cost: {fr-en: 1}}, {fr: rapporter, cost: {fr-en: 2}}]
  fiddle: tripoter
  filter: filtrer
  flatten: aplatir
  flip: {fr: retourner, cost: {fr-en: 2}}
  flush the toilet: {fr: tirer la chasse, cost: {en-fr: -1, fr-en: -0.3}}
  frame: encadrer
  glue: coller
  grease, lubricate: graisser, lubrifier
  hammer: marteler
  immerse: [immerger, {fr: plonger, cost: {fr-en: 2}}]
  inflate: gonfler
  jam: [coincer, {fr: se coincer, cost: {fr-en: -0.3}}]
  label: étiqueter
  level: niveler
  link: [{fr: lier, cost: {fr-en: 1}}, {fr: relier, cost: {fr-en: 2}}]
  loosen: desserrer
  manipulate: manipuler
  mark: [marquer, {fr: noter, cost: {fr-en: 2}}]
  mend: [{fr: réparer, cost: {fr-en: 2}}, raccommoder]
  mince: {fr: hacher, cost: {fr-en: 1}}
  mop: éponger
  mount: {fr: monter, cost: {fr-en: 2}}
  nail: clouer
  oil: huiler
  operate: [opérer, {fr: fonctionner, cost: {fr-en: 2}}, faire fonctionner]
  operate on: {fr: opérer, cost: {en-fr: -1, fr-en: 1}}
  pack: [{fr: emballer, cost: {fr-en: 1}}, {fr: faire les valises, cost: {fr-en: -0.3}}, empaqueter]
  pack up: [{fr: emballer, cost: {en-fr: -0.7, fr-en: 2}}, {fr: plier bagage, cost: {en-fr: -0.7}}]
  paste: {fr: coller, cost: {fr-en: 2}}
  pat: [tapoter, {fr: caresser, cost: {fr-en: 1}}]
  patch: [rapiécer, {fr: réparer, cost: {fr-en: 2}}]
  patch up: [{fr: rapiécer, cost: {fr-en: 1}}, {fr: réparer, cost: {fr-en: 2}}]
  pet: caresser
  pierce: {fr: percer, cost: {fr-en: 1}}
  pin: épingler
  pinch: pincer
  pitch: {fr: lancer, cost: {fr-en: 2}}
  pluck: [{fr: cueillir, cost: {fr-en: 1}}, plumer, épiler]
  plug in: {fr: brancher, cost: {en-fr: -0.7}}
  poke, prick: {fr: piquer, cost: {fr-en: 1}}
  polish: cirer, polir
  pump: pomper
  rake: ratisser
  rearrange: réarranger
  refill: {fr: "remplir, recharger", cost: {fr-en: 2}}
  reload: {fr: recharger, cost: {fr-en: 1}}
  reopen: rouvrir
  retrieve: {fr: récupérer, cost: {fr-en: 2}}
  rinse: rincer
  rock: [bercer, {fr: secouer, cost: {fr-en: 1}}, {fr: se balancer, cost: {fr-en: 0.7}}]
  roll up:
    - {fr: enrouler, cost: {en-fr: -0.7}}
    - {fr: retrousser, cost: {en-fr: -0.7}}
    - {fr: remonter, cost: {en-fr: -0.7, fr-en: 1}}
  rotate: [pivoter, faire pivoter, {fr: tourner, cost: {fr-en: 2}}]
  rub: frotter
  saw: scier
  scatter: [disperser, éparpiller, {fr: se disperser, cost: {fr-en: -0.3}}]
  scrape: [{fr: gratter, cost: {fr-en: 1}}, érafler]
  scratch: [gratter, griffer, rayer, {fr: se gratter, cost: {fr-en: -0.3}}]
  screw: visser
  scrub: [récurer, {fr: frotter, cost: {fr-en: 1}}]
  seal: sceller
  sharpen: [aiguiser, {fr: tailler, cost: {fr-en: 2}}, affûter]
  shift: [{fr: déplacer, cost: {fr-en: 1}}, {fr: changer, cost: {fr-en: 2}}]
  shove: [bousculer, {fr: pousser, cost: {fr-en: 1}}]
  shuffle: [{fr: mélanger, cost: {fr-en: 2}}, {fr: battre, cost: {fr-en: 1}}]
  sift: tamiser
  slam: claquer
  snatch: {fr: arracher, cost: {fr-en: 2}}
  soak: tremper
  spill: [renverser, {fr: répandre, cost: {fr-en: 1}}, {fr: se répandre, cost: {fr-en: 0.7}}]
  spin: [{fr: tourner, cost: {fr-en: 1}}, faire tourner, filer]
  splash: éclabousser
  spray: vaporiser, asperger, pulvériser
  spread:
    - répandre
    - {fr: se répandre, cost: {fr-en: -0.3}}
    - étaler
    - {fr: se propager, cost: {fr-en: -0.3}}
    - {fr: étendre, cost: {fr-en: 2}}
    - propager
    - {fr: s'étendre, cost: {fr-en: -0.3}}
    - {fr: tartiner, mainly: fr-en}
  sprinkle: [saupoudrer, {fr: asperger, cost: {fr-en: 1}}]
  squeeze: [{fr: presser, cost: {fr-en: 1}}, {fr: serrer, cost: {fr-en: 2}}]
  stamp: tamponner, timbrer
  staple: agrafer
  stash: planquer
  store: [stocker, entreposer, {fr: conserver, cost: {fr-en: 1}}]
  straighten, straighten out: redresser
  strain: [{fr: forcer, cost: {fr-en: 1}}, {fr: tendre, cost: {fr-en: 2}}]
  stretch:
    - étirer
    - {fr: s'étirer, cost: {fr-en: -0.3}}
    - {fr: tendre, cost: {fr-en: 2}}
    - {fr: s'étendre, cost: {fr-en: 1.7}}
  strip: [dépouiller, {fr: se déshabiller, cost: {fr-en: 1.7}}]
  stroke: {fr: caresser, cost: {fr-en: 2}}
  stub: {fr: cogner, cost: {fr-en: 2}}
  stuff: bourrer, fourrer, farcir
  swing: [balancer, {fr: se balancer, cost: {fr-en: 1.7}}]
  tangle: emmêler
  tap:
    - {fr: tapoter, cost: {fr-en: 1}}
    - {fr: taper, cost: {fr-en: 2}}
    - {fr: mettre sur écoute, mainly: fr-en, cost: -1}
  tighten: [serrer, resserrer, {fr: se tendre, mainly: fr-en, cost: -0.3}]
  tow: remorquer
  trim: {fr: tailler, cost: {fr-en: 2}}
  tuck in, line: border
  tune: {fr: accorder, mainly: en-fr}
  twist: [tordre, {fr: se tordre, cost: {fr-en: -0.3}}]
  unbutton: déboutonner
  uncover: {fr: "découvrir, dévoiler", cost: {fr-en: 2}}
  undo: [défaire, {fr: annuler, cost: {fr-en: 2}}]
  unfold: [déplier, {fr: se dérouler, cost: {fr-en: 0.7}}]
  unload: décharger
  unpack: [déballer, {fr: défaire, cost: {fr-en: 1}}]
  unplug: débrancher
  unroll: dérouler
  unscrew: dévisser
  untangle: démêler
  untie: [{fr: détacher, cost: {fr-en: 2}}, dénouer, délier]
  unwrap: {fr: déballer, cost: {fr-en: 1}}
  wave: [agiter, {fr: faire signe, cost: {fr-en: 2}}]
  wave to: {fr: faire signe, cost: {en-fr: -1}}
  wax: {fr: cirer, cost: {fr-en: 1}}
  weigh down: {fr: alourdir, cost: {en-fr: -0.7}}
  weld: souder
  wet, moisten: mouiller, humecter
  wield, brandish: [brandir, {fr: manier, cost: {fr-en: 1}}]
  wind: [{fr: remonter, cost: {fr-en: 2}}, {fr: enrouler, cost: {fr-en: 1}}]
  wind up:
    - {fr: remonter, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: enrouler, cost: {en-fr: -0.7, fr-en: 2}}
  wrap up:
    - {fr: envelopper, cost: {en-fr: -0.7, fr-en: 1}}
    - {fr: emballer, cost: {en-fr: -0.7, fr-en: 2}}
    - {fr: conclure, cost: {en-fr: -0.7, fr-en: 1}}
  wring: [essorer, {fr: tordre, cost: {fr-en: 2}}]
  zip up: {fr: fermer, cost: {en-fr: -0.7, fr-en: 2}}
