# Adjectives and adverbs that their head decides, into English.
format: 1

rules:
  - {en: "(x / strong.adj)", fr: "(x / solide.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (k / échelle.n))"}
  - {en: "(x / tricky.adj)", fr: "(x / délicat.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / partie.n|question.n|situation.n|problème.n|sujet.n))"}
  - {en: "(x / physical.adj)", fr: "(x / sportif.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / exercice.n|activité.n))"}
  - {en: "(x / quick.adj)", fr: "(x / rapide.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / déjeuner.n|repas.n|douche.n|question.n|réponse.n|coup_d'œil.n|\
       visite.n|regard.n|décision.n))"}
  - {en: "(x / last.adj)", fr: "(x / ultime.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (k / épisode.n|chance.n|jour.n|étape.n|mot.n|tentative.n))"}
  - {en: "(x / quiet.adj)", fr: "(x / tranquille.adj)", mainly: fr-en, cost: -1,
     if_fr: "(w / rester.v|se_tenir.v :ARG2 x)"}
  - {en: "(x / quiet.adj)", fr: "(x / silencieux.adj)", mainly: fr-en, cost: -0.9,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / tough.adj)", fr: "(x / dur.adj)", mainly: fr-en, cost: -0.9,
     if_fr: "(x :ARG1 (k :class human))",
     unless_fr: "(x :ARG1-of (p / avec.prep|envers.prep))"}
  - {en: "(x / wrong.adj)", fr: "(x / faux.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (k / résultat.n|calcul.n|adresse.n|date.n))"}
  - {en: "(x / poor.adj)", fr: "(x / mauvais.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / audition.n|vue.n|santé.n|qualité.n|mémoire.n))"}
  - {en: "(x / mere.adj)", fr: "(x / simple.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / coïncidence.n|formalité.n|hasard.n|question.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / happy.adj)", fr: "(x / content.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1-of (m / très.adv))",
     unless_fr: "(x :ARG2 y)"}
  - {en: "(x / intended.adj)", fr: "(x / destiné.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / ce.pron|tout.pron|livre.n|produit.n|message.n|argent.n|lettre.n|\
       film.n))"}
  - en: "(x / scheduled.adj)"
    fr: "(x / prévu.adj)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG1 (k / audience.n|réunion.n|départ.n|vol.n|concert.n|mariage.n|match.n))"
      - "(x :ARG1-of (p / pour.prep|à.prep))"
  - {en: "(x / at_once.adv)", fr: "(x / à_la_fois.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v :ARG1-of x :ARG2 (o :quant q))"}
  - {en: "(x / at_once.adv)", fr: "(x / à_la_fois.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v :ARG1-of x :ARG2 (o / trop.det|tout.pron))"}
  - {en: "(x / very_much.adv)", fr: "(x / beaucoup.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / aimer.v|apprécier.v :ARG1-of x :polarity -)"}
  - {en: "(x / gladly.adv)", fr: "(x / volontiers.adv)", mainly: fr-en, cost: -0.9,
     if_fr: "(v :ARG1-of x :tense conditional)"}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / appartenir.v :ARG1-of x)"}
  - {en: "(x / ordinary.adj)", fr: "(x / quelconque.adj)", mainly: fr-en, cost: 0}
  - {en: "(x / tall.adj)", fr: "(x / grand.adj)", mainly: fr-en, cost: -0.9,
     if_fr: "(x :degree comparative :ARG1 (k / il.pron|elle.pron|je.pron|tu.pron) :than (z / \
       je.pron|tu.pron|nous.pron|vous.pron))"}
  - {en: "(x / good.adj)", fr: "(x / bien.adj)", mainly: fr-en, cost: -1.8,
     if_fr: "(x :ARG1 (k / type.n|gars.n|homme.n|personne.n|fille.n|gens.n|femme.n|garçon.n))"}
