# English and French verbs and verb phrases: handling.
format: 1

verbs:
  bang on: {fr: taper sur, mainly: fr-en, cost: -0.5}
  break into a run: {fr: se mettre à courir, mainly: en-fr, cost: -2}
  break into a smile: {fr: se mettre à sourire, mainly: en-fr, cost: -2}
  break into laughter: {fr: éclater de rire, mainly: en-fr, cost: -2}
  break into tears: {fr: fondre en larmes, mainly: en-fr, cost: -2}
  break the habit: {fr: perdre l'habitude, mainly: en-fr, cost: -1.5}
  break through something: {fr: forcer, mainly: en-fr, cost: -1.5}
  bruise: {fr: contusionner, mainly: fr-en}
  burn down to the ground: {fr: brûler entièrement, mainly: en-fr, cost: -1.5}
  burn out: {fr: se consumer, mainly: fr-en}
  burn with: {fr: brûler de, mainly: fr-en}
  catch by surprise: {fr: prendre par surprise, mainly: en-fr, cost: -1.5}
  catch off-guard: {fr: prendre au dépourvu, mainly: en-fr, cost: -1.5}
  crack down: {fr: sévir, cost: {en-fr: -1.2, fr-en: 2}}
  cut down on drinking: {fr: boire moins, mainly: en-fr, cost: -2.5}
  cut down on smoking: {fr: fumer moins, mainly: en-fr, cost: -2.5}
  cut it out: {fr: arrêter, mainly: en-fr, cost: -2.5}
  fetch: {fr: quérir, mainly: fr-en}
  hang over: {fr: planer, mainly: en-fr}
  hit: {fr: taper dessus, mainly: fr-en, cost: -1.5}
  hit back: {fr: rendre les coups, mainly: fr-en, cost: -1.5}
  hit it off: {fr: sympathiser, mainly: fr-en, cost: -1.2}
  hit the jackpot:
    - {fr: tirer le gros lot, cost: -1.5}
    - {fr: décrocher le gros lot, mainly: fr-en, cost: -1.5}
  hold at bay: {fr: tenir en respect, mainly: en-fr, cost: -1.5}
  hold your position: {fr: tenir votre position, mainly: en-fr, cost: -1.5}
  kick out of: {fr: expulser, mainly: en-fr, cost: -0.5}
  knock out cold: {fr: assommer, mainly: en-fr, cost: -1.5}
  leak: {fr: fuiter, mainly: fr-en}
  leak out: [{fr: s'échapper, mainly: en-fr, cost: -1}, {fr: s'ébruiter, mainly: fr-en}]
  mark out: {fr: délimiter, cost: {en-fr: -1.2}}
  mend his ways: {fr: s'amender, mainly: en-fr, cost: -1.5}
  mend my ways: {fr: s'amender, mainly: en-fr, cost: -1.5}
  mend your ways: {fr: s'amender, mainly: en-fr, cost: -1.5}
  mop up: {fr: éponger, mainly: en-fr, cost: -1.5}
  mount: {fr: enfourcher, mainly: fr-en}
  overdo it: {fr: exagérer, mainly: en-fr, cost: -2.5}
  pat: {fr: donner une tape, mainly: fr-en, cost: -1}
  persist: {fr: perdurer, mainly: fr-en}
  pick a fight:
    - {fr: chercher querelle, cost: -1.5}
    - {fr: chercher des noises, mainly: fr-en, cost: -1.5}
  pile up: {fr: s'amonceler, mainly: fr-en}
  press charges: {fr: engager des poursuites, mainly: fr-en, cost: -1.5}
  put at ease: {fr: mettre à l'aise, mainly: fr-en, cost: -3}
  put back on: {fr: renfiler, cost: {en-fr: -1.2}}
  put in charge: {fr: charger de, mainly: en-fr, cost: -2}
  put in perspective: {fr: relativiser, cost: {en-fr: -1.2}}
  put into perspective: {fr: relativiser, mainly: en-fr, cost: -1.5}
  put off: {fr: remettre à plus tard, mainly: fr-en, cost: -2}
  put off till tomorrow: {fr: remettre à demain, mainly: en-fr, cost: -2.5}
  put off until tomorrow:
    - {fr: remettre à demain, mainly: en-fr, cost: -2.5}
    - {fr: remettre à demain, mainly: fr-en, cost: -2}
  put up: {fr: s'accommoder, mainly: fr-en}
  raise your voice:
    - {fr: élever la voix, mainly: en-fr, cost: -1}
    - {fr: hausser le ton, mainly: fr-en, cost: -0.5}
  rearrange: {fr: réaménager, cost: {en-fr: 2}}
  reschedule: {fr: reporter, mainly: en-fr, cost: -1}
  set a good example: {fr: donner le bon exemple, mainly: en-fr, cost: -2.5}
  set in: {fr: s'installer, mainly: en-fr, cost: -1.5}
  shoot:
    - {fr: flinguer, mainly: fr-en}
    - {fr: tirer dessus, mainly: fr-en, cost: -1.5}
    - {fr: blesser par balle, mainly: fr-en, cost: -1}
  snap: {fr: faire claquer, mainly: fr-en}
  split hairs: {fr: couper les cheveux en quatre, cost: -1.5}
  spread fast: {fr: se répandre vite, mainly: fr-en}
  stamp out: {fr: éradiquer, mainly: en-fr, cost: -1}
  stick out like a sore thumb: {fr: faire tache, mainly: en-fr, cost: -1.5}
  stir: {fr: touiller, mainly: fr-en}
  strike while the iron is hot: {fr: battre le fer tant qu'il est chaud, cost: -1.5}
  stuff: {fr: gaver, mainly: fr-en}
  throw out of: {fr: jeter hors, mainly: en-fr}
  tie up: {fr: ficeler, mainly: fr-en}
  tow: {fr: tracter, mainly: fr-en}
  unbuckle: {fr: déboucler, cost: {en-fr: 2}}
  wave her hand: {fr: faire signe de la main, mainly: en-fr, cost: -2}
  wave his hand: {fr: faire signe de la main, mainly: en-fr, cost: -2}
  wave my hand: {fr: faire signe de la main, mainly: en-fr, cost: -2}
  wreck: {fr: bousiller, mainly: fr-en}
