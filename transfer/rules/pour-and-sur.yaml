# The English for "pour", "sur" and "vers", by their neighbours.
format: 1

rules:
  - en: "(x / by.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / minuit.adv|midi.adv|demain.adv|ce_soir.adv|lundi.n|mardi.n|mercredi.n|\
        jeudi.n|vendredi.n|samedi.n|dimanche.n|fin.n|horloge.n))"
      - "(v / finir.v|terminer.v|remettre.v|rendre.v|rentrer.v|revenir.v|régler.v|achever.v|\
        prêt.adj|fini.adj|terminé.adj|de_retour.adj :ARG1-of x)"
  - en: "(x / by.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / lundi.n|mardi.n|mercredi.n|jeudi.n|vendredi.n|fin.n|horloge.n))"
      - "(v / finir.v|terminer.v|remettre.v|rendre.v|achever.v|vouloir.v :ARG2 (n / travail.n|\
        devoir.n|rapport.n|réponse.n|dissertation.n :ARG1-of x))"
  - en: "(x / to.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (y :class human|pronoun))"
      - "(v / sens.n|importance.n|inconnu.n|étranger.n|père.n|mère.n|frère.n|sœur.n|\
        avoir_du_sens.v|avoir_de_l'importance.v|importer.v :ARG1-of x)"
  - en: "(x / to.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (y :class human|pronoun))"
      - "(v / comme.prep|être.v|avoir.v :ARG1-of x :ARG2 (n / sens.n|importance.n|inconnu.n|\
        étranger.n|père.n|mère.n|frère.n|sœur.n|fils.n|menace.n|mystère.n))"
  - en: "(x / for.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (y :class human|pronoun))", "(v / avoir.v :ARG2 (n / surprise.n :ARG1-of x))"]
  - {en: "(x / to.prep)", fr: "(x / pour.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / aversion.n|allergie.n|chemin.n|route.n|aller-retour.n|billet_aller-retour.n|\
       taxi.n|en_chemin.adv :ARG1-of x)"}
  - en: "(x / to.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / prendre.v :ARG1-of x :ARG2 (n / taxi.n|train.n|bus.n|avion.n|bateau.n|vol.n))"
      - "(x :ARG2 (y :class place))"
  - en: "(x / from.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / secret.n :ARG1-of x)", "(x :ARG2 (y :class human))"]
  - en: "(x / about.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / savoir.v :ARG1-of x)", "(x :ARG2 (y / *.n|*.pron))"]
    unless_fr: "(v :ARG2 z)"
  - en: "(x / with.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / coup_de_main.n|donner_un_coup_de_main.v :ARG1-of x)"
    unless_fr: "(x :ARG2 (y / *.v))"
  - en: "(x / in.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / voter.v :ARG1-of x)", "(x :ARG2 (y / élection.n))"]
  - en: "(x / on.prep)"
    fr: "(x / sur.prep)"
    mainly: fr-en
    cost: -1.4
    if_fr: "(x :ARG2 (y / enveloppe.n|étiquette.n|étagère.n|web.n|internet.n|site.n|papier.n|\
      feuille.n|morceau.n|calepin.n|carnet.n|cahier.n|carte.n|mur.n|tableau.n|sable.n|boîte.n|\
      paquet.n|bouteille.n|main.n|bras.n|dos.n|front.n|t-shirt.n|tombe.n|porte.n|panneau.n|\
      pancarte.n|formulaire.n|blog.n))"
    unless_fr: "(v / savoir.v|apprendre.v|question.n|information.n|renseignement.n :ARG1-of x)"
  - en: "(x / in.prep)"
    fr: "(x / sur.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / compte.n|compte_bancaire.n|compte_d'épargne.n|compte_en_banque.n))"
    unless_fr: "(v / dire.v|raconter.v|savoir.v|apprendre.v|mentir.v|mettre.v :ARG1-of x)"
  - {en: "(x / in.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / bateau.n :ARG1-of (a / même.adj)))"}
  - {en: "(x / at.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -1.6,
     if_fr: "(v / jeter_un_œil.v|jeter_un_coup_d'œil.v|jeter_un_regard.v|coup_d'œil.n :ARG1-of x)"}
  - en: "(x / about.prep)"
    fr: "(x / sur.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / changer_d'avis.v|se_disputer.v|hésiter.v|plaisanter.v :ARG1-of x)"
    unless_fr: "(x :ARG2 (y :class place))"
  - en: "(x / of.prep)"
    fr: "(x / sur.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / impression.n|opinion.n :ARG1-of x)", "(x :ARG2 (y :class human))"]
  - en: "(x / to.prep)"
    fr: "(x / sur.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / voyager.v|attention.n :ARG1-of x)"
    unless_fr: "(x :ARG2 (y / route.n|mer.n|océan.n|bateau.n))"
  - {en: "(x / to.prep)", fr: "(x / sur.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / attirer.v|diriger.v|tourner.v :ARG1-of x :ARG2 (n / attention.n))"}
  - {en: "(x / to.prep)", fr: "(x / vers.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / attirer.v|diriger.v|tourner.v :ARG1-of x :ARG2 (n / attention.n))"}
  - {en: "(x / into.prep)", fr: "(x / vers.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / traduire.v :ARG1-of x)"}
  - {en: "(x / to.prep)", fr: "(x / vers.prep)", mainly: fr-en, cost: -1,
     if_fr: "(v / chemin.n|route.n|voie.n :ARG1-of x)"}
  - {en: "(x / to.prep)", fr: "(x / vers.prep)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (y / gauche.n|droite.n))"}
  - en: "(x / to.prep)"
    fr: "(x / sur.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / se_rendre.v|aller.v :ARG1-of x)", "(x :ARG2 (y / tombe.n))"]
  - en: "(x / about.prep)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -1
    if_fr: ["(v / désolé.adj :ARG1-of x)", "(x :ARG2 (y :class time))"]
