# "Avoir" as a light verb.
format: 1

verbs:
  aim:
    - {fr: avoir pour but, mainly: fr-en, cost: -2}
    - {fr: avoir pour objectif, mainly: fr-en, cost: -2}
  aware.adj: {fr: avoir conscience, mainly: fr-en, cost: -1.2}
  belong here:
    - {fr: avoir sa place ici, mainly: fr-en, cost: -2}
    - {fr: avoir ma place ici, mainly: fr-en, cost: -2}
    - {fr: avoir ta place ici, mainly: fr-en, cost: -2}
    - {fr: avoir votre place ici, mainly: fr-en, cost: -2}
  deal with: {fr: avoir affaire, mainly: fr-en, cost: -1.2}
  dizzy.adj:
    - {fr: avoir le vertige, mainly: fr-en, cost: -2}
    - {fr: avoir la tête qui tourne, mainly: fr-en, cost: -2}
    - {fr: avoir des vertiges, mainly: fr-en, cost: -2}
  do:
    - fr: voir
      mainly: fr-en
      cost: -2
      if_fr: "(v / avoir_à.v :ARG2 (x :ARG1-of (w / avec.prep)))"
    - fr: voir
      mainly: en-fr
      cost: -3
      if_en:
        - "(x :ARG2 (y / nothing.pron|little.det|much.det|what.pron) :ARG1-of (w / with.prep))"
        - "(h / have.v :ARG2 y)"
    - fr: voir
      mainly: fr-en
      cost: -2
      if_fr:
        - "(x :ARG2 (y / rien.pron|grand-chose.pron) :ARG1-of (w / avec.prep))"
        - "(h / avoir.v :ARG2 y)"
  early.adj: {fr: avoir de l'avance, mainly: fr-en, cost: -2}
  feel down: {fr: avoir le cafard, mainly: fr-en, cost: -2}
  feel like: {fr: avoir le cœur, mainly: fr-en, cost: -2}
  feel sick:
    - {fr: avoir mal au cœur, mainly: fr-en, cost: -2}
    - {fr: avoir la nausée, mainly: fr-en, cost: -2}
  get seasick: {fr: avoir le mal de mer, cost: {en-fr: -1.2, fr-en: -2}}
  have a clear conscience: {fr: avoir la conscience tranquille, cost: -2}
  have a good chance:
    - {fr: avoir de bonnes chances, cost: -2}
    - {fr: avoir de grandes chances, mainly: fr-en, cost: -2}
  have a green thumb: {fr: avoir la main verte, cost: -2}
  have a heart attack: {fr: avoir une attaque cardiaque, mainly: fr-en, cost: -2}
  have a right: {fr: avoir droit, mainly: fr-en, cost: -1.2}
  have a stroke:
    - {fr: avoir une attaque, cost: -2}
    - {fr: faire un AVC, mainly: fr-en, cost: -2}
  have anything to do: {fr: avoir quelque chose à voir, mainly: en-fr, cost: -2}
  have class: {fr: avoir cours, mainly: fr-en, cost: -1.2}
  have goose bumps: {fr: avoir la chair de poule, cost: -2}
  have little chance: {fr: avoir peu de chances, cost: -2}
  have something to do:
    - {fr: avoir quelque chose à voir, cost: -2}
    - {fr: avoir quoi que ce soit à voir, mainly: fr-en, cost: -2}
  heartbroken.adj: {fr: avoir le cœur brisé, mainly: fr-en, cost: -2}
  homesick.adj: {fr: avoir le mal du pays, mainly: fr-en, cost: -2}
  in trouble.adj:
    - {fr: avoir des ennuis, mainly: fr-en, cost: -2}
    - {fr: avoir d'ennuis, mainly: fr-en, cost: -2}
  late.adj:
    - {fr: avoir du retard, mainly: fr-en, cost: -2}
    - {fr: avoir de retard, mainly: fr-en, cost: -2}
  look good: {fr: avoir bonne mine, cost: -0.5}
  look unwell: {fr: avoir mauvaise mine, mainly: fr-en, cost: -2}
  lucky.adj:
    - {fr: avoir de la chance, mainly: fr-en, cost: -1}
    - {fr: avoir de chance, mainly: fr-en, cost: -1}
    - {fr: avoir la chance, mainly: fr-en, cost: -1.2}
    - {fr: avoir beaucoup de chance, mainly: fr-en, cost: -1.2}
  make a lot of sense: {fr: avoir beaucoup de sens, mainly: en-fr, cost: -2}
  make any sense:
    - {fr: avoir du sens, mainly: en-fr, cost: -2}
    - {fr: avoir de sens, mainly: en-fr, cost: -3.4, if_en: "(x :polarity -)"}
  make it a rule:
    - {fr: avoir pour règle, mainly: fr-en, cost: -2}
    - {fr: avoir pour principe, mainly: fr-en, cost: -2}
    - {fr: avoir pour habitude, mainly: fr-en, cost: -2}
  make perfect sense: {fr: avoir beaucoup de sens, mainly: en-fr, cost: -2}
  make sense:
    - {fr: avoir du sens, cost: {en-fr: -1.2, fr-en: -2}}
    - {fr: avoir de sens, cost: {en-fr: -2.6, fr-en: -2}, if_en: "(x :polarity -)"}
    - {fr: avoir un sens, mainly: fr-en, cost: -2}
  matter:
    - {fr: avoir de l'importance, mainly: fr-en, cost: -2}
    - {fr: avoir d'importance, mainly: fr-en, cost: -2}
    - {fr: avoir son importance, mainly: fr-en, cost: -2}
  nervous.adj: {fr: avoir le trac, mainly: fr-en, cost: -2}
  scared.adj:
    - {fr: avoir la trouille, mainly: fr-en, cost: -2}
    - {fr: avoir les foies, mainly: fr-en, cost: -2}
    - {fr: avoir la frousse, mainly: fr-en, cost: -2}
    - {fr: avoir les jetons, mainly: fr-en, cost: -2}
    - {fr: avoir les chocottes, mainly: fr-en, cost: -2}
  tired.adj: {fr: en avoir ras le bol, mainly: fr-en, cost: -2}
  wrong.adj:
    - {fr: avoir faux, mainly: fr-en, cost: -1.2}
    - {fr: avoir tout faux, mainly: fr-en, cost: -2}

rules:
  - en: "(x / make.v :ARG2 (y / sense.n))"
    fr: "(x / avoir.v :ARG2 (y / sens.n))"
    cost: -2
    if_en: "(y :quant q)"
    if_fr: "(y :quant q)"
  - en: "(x / have.v :ARG2 (y / chance.n))"
    fr: "(x / avoir.v :ARG2 (y / chance.n))"
    mainly: fr-en
    cost: -1
    if_fr: "(y :quant (q / aucun.det))"
  - en: "(x / have.v :ARG2 (y / evidence.n))"
    fr: "(x / avoir.v :ARG2 (y / preuve.n))"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(x :polarity -)"
      - "(y :det mass)"

  # The adjective may agree with "air", and then reads as its modifier.
  - en: "(x / look_seem.v :ARG2 (a :ARG1 s))"
    fr: "(x / avoir.v :ARG1 s :ARG2 (y / air.n :det def :number sg :ARG1-of a))"
    mainly: fr-en
    cost: -2
    if_fr: "(a / *.adj)"
  - en: "(x / have_in_mind.v :ARG2 o)"
    fr: "(x / avoir.v :ARG2 o :ARG1-of (p / en.prep :ARG2 (t / tête.n :det none :number sg)))"
    mainly: fr-en
    cost: -2
  - en: "(x / seem.v :ARG2 (v :tense present))"
    fr: "(x / avoir_l'air_de_faire.v :ARG2 v)"
    mainly: fr-en
    cost: -2
    unless_fr:
      - "(x :tense past)"
      - "(v :tense t)"
  - en: "(x / seem.v :ARG2 (v :tense past))"
    fr: "(x / avoir_l'air_de_faire.v :ARG2 v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :tense past)"
    unless_fr: "(v :tense t)"
