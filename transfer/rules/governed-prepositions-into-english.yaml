# Prepositions that their verb, noun or adjective governs, into English.
format: 1

rules:
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -0.5,
     if_fr: "(v / membre.n|capitaine.n :ARG1-of x)"}
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (y / vie.n))"
      - "(y :whole w)"
      - "(v :ARG1-of x :ARG1-of (m / jamais.adv))"
  - en: "(x / in.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / objet.n|timbre.n|mot.n|nom.n :ARG1-of x)"
      - "(x :ARG2 (y / liste.n|collection.n|dictionnaire.n))"
      - "(v :number pl)"
  - en: "(x / on.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(x :ARG2 (y / liste.n))"
      - "(n :ARG1-of x :number pl :det def)"
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / composer.v|constituer.v :ARG1-of x)"}
  - {en: "(x / of.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / suspicieux.adj|méfiant.adj :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / impatient.adj :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / de.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / redevable.adj :ARG1-of x)"}
  - en: "(x / as.prep)"
    fr: "(x / de.prep)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / servir.v :ARG1-of x)"
      - "(x :ARG2 (y :det none))"
  - {en: "(x / about.prep)", fr: "(x / par.prep)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / passionné.adj :ARG1-of x)"}
  - {en: "(x / about.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / entendre.v|savoir.v|apprendre.v|dire.v|lire.v :ARG1-of x)"}
  - {en: "(x / about.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / surprenant.adj|étonnant.adj|étrange.adj|drôle.adj :ARG1-of x)"}
  - {en: "(x / about.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / rien.pron :ARG1-of x :ARG1-of (a / surprenant.adj|étonnant.adj|étrange.adj|\
       drôle.adj))"}
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / arriver.v :ARG1-of x)"
      - "(v :ARG1 (s / quoi.pron|quelque_chose.pron|rien.pron))"
    unless_fr: "(x :ARG2 (y :class place|time))"
  - {en: "(x / to.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / garantir.v|se_diriger.v :ARG1-of x)",
     unless_fr: "(x :ARG2 (y :class place|time))"}
  - en: "(x / to.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / monter.v|grimper.v :ARG1-of x)"
      - "(x :ARG2 (y / sommet.n))"
    unless_fr: "(x :ARG2 (y :class place|time))"
  - en: "(x / to.prep :ARG2 (t / top.n :det def :number sg :ARG1-of (o / of.prep :ARG2 y)))"
    fr: "(x / au_sommet_de.prep|en_haut_de.prep :ARG2 y)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / monter.v|grimper.v|courir.v|aller.v :ARG1-of x)"
  - en: "(x / from.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / manquer.v :ARG1-of x)"
      - "(x :ARG2 (y / livre.n|liste.n|collection.n|dossier.n))"
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / saxophone.n|violon.n|flûte.n|trompette.n|batterie.n))"}
  - en: "(x / in.prep)"
    fr: "(x / à.prep)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / mettre.v :ARG1-of x)"
      - "(x :ARG2 (y / congélateur.n|frigo.n|réfrigérateur.n|four.n))"
  - en: "(x / through.prep)"
    fr: "(x / par.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / s'introduire.v|passer.v :ARG1-of x)"
      - "(x :ARG2 (y / fenêtre.n))"
  - {en: "(x / through.prep)", fr: "(x / à_travers.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / creuser.v :ARG1-of x)"}
  - {en: "(x / before.prep)", fr: "(x / devant.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / s'incliner.v|s'agenouiller.v|comparaître.v :ARG1-of x)"}
  - {en: "(x / with.prep)", fr: "(x / avec.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / en_finir.v :ARG1-of x)"}
  - en: "(x / in_mind.adv)"
    fr: "(x / à.prep :ARG2 (y / esprit.n :det def :number sg))"
    mainly: fr-en
    cost: -1.3
    if_fr: "(v / avoir.v :ARG1-of x)"
  - en: "(v :tense present :perfect + :ARG1-of (x / since.prep))"
    fr: "(v :tense present :ARG1-of (x / depuis.prep))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|samedi.n|dimanche.n|\
      janvier.n|février.n|mars.n|avril.n|mai.n|juin.n|juillet.n|août.n|septembre.n|octobre.n|\
      novembre.n|décembre.n))"
    unless_fr: "(v :perfect +)"
  - en: "(v :tense present :perfect + :ARG1-of (x / since.prep))"
    fr: "(v :tense present :ARG1-of (x / depuis.prep))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y :quant (q / dernier.det) :number sg))"
    unless_fr: "(v :perfect +)"
