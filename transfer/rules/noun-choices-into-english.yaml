# Nouns that their verb or modifier decides, into English.
format: 1

rules:
  - {en: "(x / hearing.n)", fr: "(x / audition.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(x :ARG1-of (a / mauvais.adj|bon.adj))"}
  - {en: "(x / hearing.n)", fr: "(x / audition.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(h / perte.n|problème.n|trouble.n :ARG1-of (p / de.prep :ARG2 x))"}
  - {en: "(x / spell.n)", fr: "(x / sort.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / rompre.v|jeter.v|lancer.v|briser.v :ARG2 x)"}
  - {en: "(x / pig.n)", fr: "(x / porc.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / se_transformer.v|manger.v|courir.v :ARG1 x)"}
  - {en: "(x / pig.n)", fr: "(x / porc.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / élever.v|nourrir.v|tuer.v :ARG2 x)"}
  - {en: "(x / marriage.n)", fr: "(x / mariage.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / durer.v|échouer.v :ARG1 x)"}
  - {en: "(x / marriage.n)", fr: "(x / mariage.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (a / heureux.adj|malheureux.adj))"}
  - {en: "(x / power.n)", fr: "(x / alimentation.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / déconnecter.v|couper.v|brancher.v|débrancher.v :ARG2 x)"}
  - {en: "(x / figure.n)", fr: "(x / silhouette.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (a / joli.adj|beau.adj|mince.adj))"}
  - {en: "(x / figure.n)", fr: "(x / silhouette.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / garder.v :ARG2 x)"}
  - en: "(x / cafe.n)"
    fr: "(x / café.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(p / à.prep|dans.prep :ARG2 x)"
      - "(x :ARG1-of (a / petit.adj))"
  - en: "(x / cafe.n)"
    fr: "(x / café.n)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(p / à.prep|dans.prep :ARG2 x)"
      - "(v / prendre.v|déjeuner.v|manger.v|aller.v|se_retrouver.v :ARG1-of p)"
  - {en: "(x / paint.n)", fr: "(x / peinture.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / remuer.v|mélanger.v|appliquer.v|renverser.v :ARG2 x)"}
  - {en: "(x / paint.n)", fr: "(x / peinture.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(v / sécher.v :ARG1 x)"}
  - en: "(x / game.n)"
    fr: "(x / partie.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / commencer.v|gagner.v|perdre.v|jouer.v|finir.v|terminer.v :ARG2 x)"
      - "(x :det def)"
    unless_fr:
      - "(x :ARG1-of m)"
      - "(x :compound c)"
  - en: "(x / chance.n)"
    fr: "(x / chance.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / profiter.v :ARG2 x)"
      - "(x :quant q)"
  - {en: "(x / critic.n)", fr: "(x / critique.n)", mainly: fr-en, cost: -1.3,
     if_fr: "(p / comme.prep|en_tant_que.prep :ARG2 x)"}
  - {en: "(x / piece.n)", fr: "(x / bout.n)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1-of (p / de.prep :ARG2 (c / fil.n|ficelle.n|papier.n|pain.n|bois.n|\
       tissu.n|fromage.n|gâteau.n|corde.n|viande.n)))"}
  - {en: "(x / matter.n)", fr: "(x / affaire.n)", mainly: fr-en, cost: -1,
     if_fr: "(v / éluder.v|régler.v|examiner.v|étudier.v :ARG2 x)"}
  - en: "(x / deal.n)"
    fr: "(x / affaire.n)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG1-of (a / grand.adj|gros.adj))"
      - "(v / être.v :ARG2 x :polarity -)"
  - {en: "(x / patient.n)", fr: "(x / malade.n)", mainly: fr-en, cost: -1,
     if_fr: "(x :poss z)"}
  - {en: "(x / town.n)", fr: "(x / ville.n)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1-of (a / petit.adj))"}
  - {en: "(x / carelessness.n)", fr: "(x / imprudence.n)", mainly: fr-en, cost: -1}
  - {en: "(x / action.n)", fr: "(x / acte.n)", mainly: fr-en, cost: -1,
     if_fr: "(x :number pl :poss z)"}
  - {en: "(x / demand.n)", fr: "(x / exigence.n)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :poss z)"}
  - en: "(x / party.n)"
    fr: "(x / soirée.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(p / à.prep :ARG2 x)"
      - "(x :quant q)"
  - en: "(x / fighting.n :det def :number sg)"
    fr: "(x / combat.n :det def :number pl)"
    mainly: fr-en
    cost: -1
    if_fr: "(v / durer.v|continuer.v|cesser.v|reprendre.v :ARG1 x)"
  - en: "(x / medicine.n :number sg)"
    fr: "(x / médicament.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / prendre.v|acheter.v :ARG2 x)"
  - en: "(x / distance.n :number sg)"
    fr: "(x / distance.n :number pl)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / garder.v :ARG2 x)"
  - en: "(x / guard.n :number sg)"
    fr: "(x / garde.n :number pl)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(p / sur.prep :ARG2 x)"
      - "(x :poss z)"
  - en: "(x / good_old_days.n :number pl)"
    fr: "(x / bon_vieux_temps.n :number sg)"
    mainly: fr-en
    cost: -1
  - en: "(x / braces.n :number pl)"
    fr: "(x / appareil_dentaire.n :number sg)"
    mainly: fr-en
    cost: -1
  - {en: "(x / extension.n)", fr: "(x / poste.n)", mainly: fr-en, cost: -2,
     if_fr: "(x :label l)"}
  - {en: "(x / strong_point.n)", fr: "(x / fort.n)", mainly: fr-en, cost: -1.5,
     if_fr: "(x :poss z)"}
  - en: "(x / criminal_record.n :number sg)"
    fr: "(x / antécédents_judiciaires.n :number pl)"
    mainly: fr-en
    cost: -0.8
