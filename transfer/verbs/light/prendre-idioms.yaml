# French phrases with "prendre" that English says otherwise.
format: 1

verbs:
  attack: {fr: s'en prendre, mainly: fr-en, cost: -0.3}
  catch cold: {fr: prendre froid, mainly: fr-en, cost: -1.2}
  catch in the act:
    - {fr: prendre en flagrant délit, cost: -2}
    - {fr: prendre sur le fait, mainly: fr-en, cost: -2}
    - {fr: prendre la main dans le sac, mainly: fr-en, cost: -2}
  catch off guard:
    - {fr: prendre au dépourvu, cost: -2}
    - {fr: prendre de court, mainly: fr-en, cost: -2}
  catch red-handed: {fr: prendre en flagrant délit, mainly: en-fr, cost: -1.2}
  check on: {fr: prendre des nouvelles, mainly: fr-en, cost: -2}
  come to life: {fr: prendre vie, cost: {en-fr: -2, fr-en: -1.2}}
  defend: {fr: prendre la défense, mainly: fr-en, cost: -2}
  get a taste: {fr: prendre goût, cost: {en-fr: -2, fr-en: -1.2}}
  get ahead: {fr: prendre de l'avance, mainly: fr-en, cost: -2}
  get old: {fr: prendre de l'âge, mainly: fr-en, cost: -2}
  go about it: {fr: s'y prendre, cost: {en-fr: -2, fr-en: -0.3}}
  go on vacation: {fr: prendre des vacances, mainly: fr-en, cost: -0.1}
  have:
    - fr: prendre
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / apéritif.n|bière.n|café.n|dessert.n|déjeuner.n|dîner.n|\
        petit_déjeuner.n|repas.n|thé.n|verre.n))"
  hit the road: {fr: prendre la route, cost: -2}
  hug:
    - {fr: prendre dans ses bras, mainly: fr-en, cost: -2}
    - {fr: prendre dans mes bras, mainly: fr-en, cost: -2}
  leak: {fr: prendre l'eau, mainly: fr-en, cost: -1.2}
  pick up speed: {fr: prendre de la vitesse, cost: -2}
  read: {fr: prendre connaissance, mainly: fr-en, cost: -1.2}
  seek advice: {fr: prendre conseil, mainly: fr-en, cost: -1.2}
  step back: {fr: prendre du recul, mainly: fr-en, cost: -2}
  take a picture: {fr: prendre en photo, mainly: fr-en, cost: -0.3}
  take over:
    - {fr: prendre la relève, mainly: fr-en, cost: -2}
    - {fr: prendre le dessus, mainly: fr-en, cost: -2}
  take power: {fr: prendre le pouvoir, cost: {en-fr: -1.2, fr-en: -2}}
  take the wheel: {fr: prendre le volant, cost: -2}
  take up room: {fr: prendre de la place, cost: -2}
  take up space: {fr: prendre de la place, mainly: en-fr, cost: -2}
  trap: {fr: prendre au piège, mainly: fr-en, cost: -2}

rules:
  - en: "(x / take.v :ARG2 (s / self.pron) :ARG1-of (m / seriously.adv))"
    fr: "(x / se_prendre_au_sérieux.v)"
    mainly: fr-en
    cost: -1.5
