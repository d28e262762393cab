# Senses that the context chooses, into English: time.
format: 1

nouns:
  anniversary:
    - fr: anniversaire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :compound (y / mariage.n|mort.n|indépendance.n|fondation.n|création.n|\
        rencontre.n))"
    - fr: anniversaire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / mariage.n|mort.n|indépendance.n|fondation.n|\
        création.n|rencontre.n)))"
    - fr: anniversaire
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / entreprise.n|ville.n|école.n)))"
  clock:
    - fr: heure
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y2 / tourner.v :ARG1 x)", "(x :det def :number sg)"]
  era: {fr: époque, mainly: fr-en, cost: -0.5, if_fr: "(y / moderne.adj|nouveau.adj :ARG1 x)"}
  grade:
    - fr: année
      mainly: fr-en
      cost: -0.5
      if_fr:
        - "(y / premier.adj|deuxième.adj|second.adj|troisième.adj|quatrième.adj|cinquième.adj|\
          sixième.adj|dernier.adj :ARG1 x)"
        - "(y1 / en.prep :ARG2 x)"
  instant:
    - fr: instant
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / à.prep :ARG2 x)", "(y1 / même.adj :ARG1 x)"]
  lateness:
    - fr: retard
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :poss y :number sg)"
      unless_fr: "(y3 / rattraper.v :ARG2 x)"
  piece:
    - {fr: bout, mainly: fr-en, cost: -0.5, if_fr: "(x :det indef :compound y1)"}
    - fr: bout
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (y1 / de.prep))", "(x :det indef)"]
    - {fr: bout, mainly: fr-en, cost: -0.5, if_fr: ["(y / petit.adj :ARG1 x)", "(x :compound y1)"]}
  schedule:
    - {fr: calendrier, mainly: fr-en, cost: -0.5, if_fr: "(y / tenir.v|respecter.v :ARG2 x)"}
    - {fr: calendrier, mainly: fr-en, cost: -0.5, if_fr: "(y / serré.adj|chargé.adj :ARG1 x)"}
  tense:
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / verbe.n)))"
    - {fr: temps, mainly: fr-en, cost: -0.5, if_fr: "(y / verbal.adj :ARG1 x)"}
  time:
    - fr: heure
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :ARG1-of (y2 / de.prep))", "(x :det def :number sg)"]
    - {fr: heure, mainly: fr-en, cost: -0.5, if_fr: "(x :det def :number sg :ARG2 y2)"}
    - {fr: heure, mainly: fr-en, cost: -0.5, if_fr: "(x :det def :number sg :compound y2)"}
    - fr: heure
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / même.adj|exact.adj|précis.adj|local.adj|bon.adj|habituel.adj :ARG1 x)"
  tip:
    - fr: bout
      mainly: fr-en
      cost: -0.5
      if_fr: "(x :ARG1-of (p / de.prep :ARG2 (y / langue.n|doigt.n|nez.n|pied.n)))"
  weather:
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / beau.adj|chaud.adj|froid.adj|mauvais.adj|pluvieux.adj|nuageux.adj|orageux.adj|\
        ensoleillé.adj|doux.adj|humide.adj|sec.adj|frais.adj|magnifique.adj|splendide.adj|\
        affreux.adj|horrible.adj|agréable.adj|désagréable.adj|clair.adj|couvert.adj|idéal.adj|\
        épouvantable.adj|superbe.adj|sale.adj|merveilleux.adj|glacial.adj|terrible.adj|lourd.adj \
        :ARG1 x)"
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / s'améliorer.v|se_gâter.v|s'éclaircir.v|permettre.v|se_rafraîchir.v|\
        se_réchauffer.v|se_dégrader.v|empirer.v :ARG1 x)"
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y1 / changer.v :ARG1 x)", "(x :det def :number sg)"]
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: "(v / devenir.v|sembler.v|rester.v :ARG2 (a / beau.adj|chaud.adj|froid.adj|\
        mauvais.adj|pluvieux.adj|nuageux.adj|orageux.adj|ensoleillé.adj|doux.adj|humide.adj|\
        sec.adj|frais.adj|magnifique.adj|splendide.adj|affreux.adj|horrible.adj|agréable.adj|\
        désagréable.adj|clair.adj|couvert.adj|idéal.adj|épouvantable.adj|superbe.adj|sale.adj|\
        merveilleux.adj|glacial.adj|terrible.adj|lourd.adj :ARG1 x))"
    - {fr: temps, mainly: fr-en, cost: -0.5, if_fr: "(y / prévoir.v|prédire.v|annoncer.v :ARG2 x)"}
    - {fr: temps, mainly: fr-en, cost: -0.5, if_fr: "(y / prévision.n :compound x)"}
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / prévision.n :ARG1-of (p / de.prep :ARG2 x))"
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / à_cause_de.prep|en_raison_de.prep|malgré.prep|en_dépit_de.prep :ARG2 x)"
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: ["(x :quant (y / quel.det))", "(y1 / faire.v :ARG2 x)"]
    - {fr: temps, mainly: fr-en, cost: -0.5, if_fr: "(y / comment.adv :ARG1 x)"}
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: "(y / s'assombrir.v|se_calmer.v|se_lever.v :ARG1 x)"
    - fr: temps
      mainly: fr-en
      cost: -0.5
      if_fr: ["(y / dépendre.v :ARG2 x)", "(x :det def :number sg)"]
      unless_fr: ["(x :ARG1-of y4)", "(x :rel y5)"]
    - {fr: temps, mainly: fr-en, cost: -0.5, if_fr: "(y / sorte.n :compound x)"}
    - {fr: temps, mainly: fr-en, cost: -0.5, if_fr: "(y / sorte.n :ARG1-of (p / de.prep :ARG2 x))"}
