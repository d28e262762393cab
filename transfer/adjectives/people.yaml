# English and French adjectives: people.
format: 1

adjectives:
  able: capable, en mesure
  absent: absent
  acquainted: {fr: connaître.v, mainly: en-fr}
  adopted: adopté, adoptif
  adult, grown-up: adulte
  alcoholic: alcoolique, alcoolisé
  alive: vivant, en vie
  all right: [{fr: aller bien.v, cost: {fr-en: 1.7}}, {fr: correct, cost: {en-fr: 1, fr-en: 2}}]
  allergic: allergique
  alone: seul
  alright: [{fr: aller bien.v, cost: {fr-en: 1.7}}, {fr: correct, cost: {fr-en: 2}}]
  anonymous: anonyme
  armed: armé
  asleep: [endormi, {fr: dormir.v, mainly: en-fr}]
  asthmatic: asthmatique
  athletic: sportif, athlétique
  autistic: autiste
  awake: éveillé, réveillé
  bald: chauve
  barefoot: pieds nus
  bearded: barbu
  beloved: bien-aimé
  bilingual: bilingue
  blind: aveugle
  breathless: essoufflé, à bout de souffle
  busy: [occupé, {fr: chargé, cost: {fr-en: 2}}, affairé]
  capable: {fr: capable, cost: {fr-en: 1}}
  chubby: potelé, dodu, grassouillet
  claustrophobic: claustrophobe
  colorblind: daltonien
  contagious: contagieux
  curly: bouclé, frisé
  dead: mort, décédé, défunt
  deaf: sourd
  deceased: {fr: décédé, cost: {fr-en: 1}}
  diabetic: diabétique
  disabled, handicapped: handicapé
  divorced: divorcé
  dizzy: étourdi, pris de vertiges
  dressed: habillé, vêtu
  drowsy: {fr: somnolent, cost: {fr-en: 1}}
  drunk: soûl, ivre, bourré
  drunken: {fr: ivre, cost: {fr-en: 1}}
  early: en avance, matinal, précoce
  elder, eldest: aîné
  elderly: {fr: âgé, cost: {fr-en: 1}}
  engaged: fiancé
  exhausted: [épuisé, exténué, {fr: crevé, cost: {fr-en: 2}}]
  famous: [célèbre, fameux, {fr: connu, cost: {fr-en: 2}}, {fr: renommé, cost: {fr-en: 1}}]
  feeble: {fr: faible, cost: {fr-en: 1}}
  female: féminin, femelle
  feminine: {fr: féminin, cost: {fr-en: 1}}
  feverish: fiévreux
  fine:
    - {fr: aller bien.v, cost: {fr-en: -0.3}}
    - {fr: "bon, beau", cost: {fr-en: 2}}
    - {fr: "fin, bien", cost: {fr-en: 1}}
  fit: en forme, apte
  fluent: {fr: courant, cost: {fr-en: 1}}
  fortunate: [{fr: chanceux, cost: {fr-en: 1}}, {fr: heureux, cost: {fr-en: 2}}]
  foster: nourricier
  frail: frêle
  free: libre, gratuit
  gay: [gay, {fr: homosexuel, cost: {fr-en: 1}}]
  guilty: coupable
  hairy: poilu
  healthy:
    - en bonne santé, sain
    - fr: sain
      if_en: "(x :ARG1 (y / diet.n|food.n|habit.n|life.n|lifestyle.n|meal.n))"
      mainly: en-fr
      cost: -3
    - {fr: sain, if_en: "(x :ARG1 (y / it.pron|that.pron|this.pron))", mainly: en-fr, cost: -4}
  hoarse: enroué, rauque
  homosexual: homosexuel
  hungry: [{fr: avoir faim.v, cost: {fr-en: -0.3}}, affamé]
  immortal: immortel
  immune: immunisé
  incapable: {fr: incapable, cost: {fr-en: 1}}
  infected: infecté
  influential: influent
  injured: blessé
  innocent: innocent
  invincible: invincible
  knowledgeable: calé
  known, well-known: connu
  lame: [boiteux, {fr: nul, cost: {fr-en: 1}}]
  late: en retard, tardif
  left-handed: gaucher
  living: {fr: vivant, cost: {fr-en: 1}}
  lonely: [{fr: seul, cost: {fr-en: 1}}, solitaire]
  lost: perdu, paumé
  lucky: [{fr: avoir de la chance.v, cost: {fr-en: -0.3}}, chanceux, veinard]
  made: fait
  male: masculin, mâle
  married: marié
  masculine: {fr: masculin, cost: {fr-en: 1}}
  middle-aged: d'âge moyen
  mistaken: [{fr: se tromper.v, cost: {fr-en: -0.3}}, {fr: erroné, cost: {fr-en: 1}}]
  mortal: mortel
  muscular: musclé
  mute: muet
  nauseous: nauséeux
  nearsighted: myope
  newborn: nouveau-né
  nude, bare: {fr: nu, cost: {fr-en: 1}}
  numb: engourdi
  obese: obèse
  OK: [{fr: aller bien.v, cost: {fr-en: 1.7}}, {fr: correct, cost: {fr-en: 2}}]
  okay: [{fr: aller bien.v, cost: {fr-en: 1.7}}, {fr: correct, cost: {fr-en: 2}}]
  overweight: en surpoids
  paralyzed: paralysé
  plump: {fr: "potelé, dodu", cost: {fr-en: 1}}
  poor: pauvre, piètre
  popular: populaire
  pregnant: enceinte
  present: [présent, {fr: actuel, cost: {fr-en: 1}}]
  prominent, eminent: éminent
  prosperous: prospère
  punctual: ponctuel
  ready: prêt
  reasonable: raisonnable
  red-haired: roux
  related: lié, apparenté
  renowned: renommé, réputé
  responsible: [responsable, {fr: chargé, cost: {fr-en: 1}}]
  rich: riche
  right-handed: droitier
  seated: assis
  senior: [{fr: supérieur, cost: {fr-en: 1}}, {fr: âgé, cost: {fr-en: 2}}]
  separated: séparé
  serious:
    - sérieux, grave
    - fr: grave
      if_en: "(x :ARG1 (y / accident.n|crime.n|error.n|illness.n|injury.n|mistake.n|problem.n))"
      mainly: en-fr
      cost: -3
  sick, ill: malade
  single:
    - célibataire
    - {fr: seul unique, cost: {fr-en: 2}}
    - fr: seul unique
      if_en: "(x :ARG1 (y / cloud.n|day.n|drop.n|mistake.n|person.n|thing.n|time.n|word.n))"
      mainly: en-fr
      cost: -3
  skinny: maigre, maigrichon
  sleepy: [{fr: avoir sommeil.v, cost: {fr-en: -0.3}}, somnolent]
  slender: [svelte, {fr: mince, cost: {fr-en: 2}}]
  sober: sobre
  sore: [{fr: douloureux, cost: {fr-en: 1}}, endolori]
  standing: debout
  starving, starved: {fr: affamé, cost: {fr-en: 1}}
  stiff: [raide, {fr: rigide, cost: {fr-en: 1}}]
  sturdy, robust: robuste
  successful:
    - réussi
    - {fr: prospère, cost: {fr-en: 1}}
    - couronné de succès
    - {fr: avoir du succès.v, cost: {fr-en: -0.3}}
    - {fr: avoir du succès.v, if_en: "(x :ARG1 (y :class human))", mainly: en-fr, cost: -5}
  sweaty: en sueur
  swollen: enflé, gonflé
  tanned: bronzé
  teenage, adolescent: adolescent
  thirsty: [{fr: avoir soif.v, cost: {fr-en: -0.3}}, assoiffé]
  tipsy: éméché
  tired: [fatigué, {fr: las, cost: {fr-en: 2}}]
  twin: jumeau
  unable: incapable, dans l'incapacité
  unarmed: désarmé
  underage: {fr: mineur, cost: {fr-en: 1}}
  unhealthy: malsain
  unlucky: malchanceux
  unmarried: {fr: célibataire, cost: {fr-en: 1}}
  unwell: souffrant
  up: [{fr: debout, cost: {fr-en: 1}}, levé]
  vegan: végétalien
  vegetarian: végétarien
  vulnerable: vulnérable
  wealthy: [{fr: riche, cost: {fr-en: 1}}, fortuné]
  welcome: bienvenu
  well: {fr: aller bien.v, cost: {fr-en: 1.7}}
  well done: bien cuit
  well dressed: bien habillé
  well informed: bien informé
  widowed: veuf
  worn out: {fr: "épuisé, usé", cost: {fr-en: 1}}
  worth it:
    - {fr: valoir le coup.v, cost: {fr-en: -0.3}}
    - {fr: valoir la peine.v, cost: {fr-en: 0.7}}
  wounded: {fr: blessé, cost: {fr-en: 2}}
