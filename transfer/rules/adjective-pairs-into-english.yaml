# Adjectives that go with a few nouns in a sense of their own, into English.
format: 1

rules:
  - {en: "(x / true.adj)", fr: "(x / véritable.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / amour.n|ami.n|amitié.n|bonheur.n|nature.n|identité.n))"}
  - {en: "(x / fatal.adj)", fr: "(x / mortel.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / ce.pron|accident.n|maladie.n|blessure.n|erreur.n|chute.n))"}
  - {en: "(x / gloomy.adj)", fr: "(x / sombre.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / gloomy.adj)", fr: "(x / sombre.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / il.pron|elle.pron|ils.pron|elles.pron))"}
  - {en: "(x / wet.adj)", fr: "(x / humide.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / temps.n|saison.n))"}
  - {en: "(x / next.adj)", fr: "(x / suivant.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / question.n|page.n|personne.n|étape.n|train.n|arrêt.n|chapitre.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / hearing.adj)", fr: "(x / auditif.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / problème.n|appareil.n|trouble.n))"}
  - {en: "(x / arab.adj)", fr: "(x / arabe.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / pays.n|monde.n|peuple.n|nation.n))"}
  - {en: "(x / urgent.adj)", fr: "(x / pressant.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / affaire.n|besoin.n|problème.n))"}
  - {en: "(x / decent.adj)", fr: "(x / convenable.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / tough.adj)", fr: "(x / ardu.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / combat.n|tâche.n|question.n|problème.n))"}
  - {en: "(x / final.adj)", fr: "(x / ultime.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / proposition.n|offre.n|avertissement.n|tentative.n|chance.n))"}
  - {en: "(x / numb.adj)", fr: "(x / endormi.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / bouche.n|jambe.n|bras.n|pied.n|main.n))"}
  - {en: "(x / typical.adj)", fr: "(x / classique.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / parcours.n|erreur.n|exemple.n|cas.n))"}
  - {en: "(x / glorious.adj)", fr: "(x / radieux.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / temps.n|journée.n|soleil.n))"}
  - {en: "(x / little.adj)", fr: "(x / petit.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / gars.n|affaire.n|bonhomme.n))",
     unless_fr: ["(x :tense t)", "(x :degree d)"]}
  - {en: "(x / quick.adj)", fr: "(x / vif.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1 (k / esprit.n))"}
  - {en: "(x / up.adj)", fr: "(x / debout.adj)", mainly: fr-en, cost: -2,
     if_fr: "(x :ARG1-of (m / toute_la_nuit.adv|tôt.adv|tard.adv))"}
  - {en: "(x / backward.adv)", fr: "(x / à_l'envers.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / comprendre.v :ARG1-of x)"}
  - en: "(v :ARG1-of (p / with.prep :ARG2 (r / delay.n :det indef :number sg :ARG1-of (o / \
      of.prep :ARG2 y))))"
    fr: "(v :ARG1-of (p / avec.prep :ARG2 (y :compound (r / retard.n :number sg))))"
    mainly: fr-en
    cost: -3
  - en: "(v / be.v :ARG1-of (r / early.adv) :ARG2 y)"
    fr: "(v / avoir.v :ARG2 (y :compound (r / avance.n :number sg)))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / minute.n|heure.n|jour.n)"
