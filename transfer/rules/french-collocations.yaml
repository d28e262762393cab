# The English for a French adjective in its less usual senses.
format: 1

rules:
  - {en: "(x / warm.adj)", fr: "(x / chaud.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (y / vêtement.n|manteau.n|pull.n|chandail.n|veste.n|couverture.n|\
       chaussette.n|habit.n|gant.n|lit.n|écharpe.n))"}
  - {en: "(x / cool.adj)", fr: "(x / frais.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (y / brise.n|temps.n|nuit.n|soirée.n|vent.n|endroit.n|matin.n))"}
  - {en: "(x / slight.adj)", fr: "(x / léger.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / différence.n|fièvre.n|mal_de_tête.n|retard.n|accent.n|changement.n|\
       amélioration.n|douleur.n|rhume.n|doute.n|augmentation.n|erreur.n|problème.n|hausse.n|\
       baisse.n))"}
  - {en: "(x / minor.adj)", fr: "(x / léger.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / blessure.n))"}
  - {en: "(x / loose.adj)", fr: "(x / ample.adj|large.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (y / vêtement.n|manteau.n|robe.n|pantalon.n|veste.n|chemise.n|pull.n))"}
  - {en: "(x / greasy.adj)", fr: "(x / gras.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / cheveu.n|main.n|peau.n))"}
  - {en: "(x / fatty.adj)", fr: "(x / gras.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / aliment.n|nourriture.n|viande.n))"}
  - {en: "(x / low.adj)", fr: "(x / faible.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / revenu.n|taux.n|prix.n|coût.n|salaire.n|risque.n|température.n))"}
  - {en: "(x / slim.adj)", fr: "(x / faible.adj|mince.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / chance.n))"}
  - {en: "(x / soft.adj)", fr: "(x / doux.adj)", mainly: fr-en, cost: -0.3,
     if_fr: "(x :ARG1 (y / peau.n|lit.n|tissu.n|voix.n|lumière.n))"}
  - {en: "(x / mild.adj)", fr: "(x / doux.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / hiver.n|climat.n|temps.n))"}
  - {en: "(x / gentle.adj)", fr: "(x / doux.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y :class human))"}
  - {en: "(x / gentle.adj)", fr: "(x / doux.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / brise.n|pente.n))"}
  - {en: "(x / fresh.adj)", fr: "(x / doux.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (y / eau.n))"}
  - {en: "(x / tough.adj)", fr: "(x / dur.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (y / viande.n|steak.n))"}
  - {en: "(x / harsh.adj)", fr: "(x / dur.adj)", mainly: fr-en, cost: -0.4,
     if_fr: "(x :ARG1 (y :class human))",
     unless_fr: "(x :ARG2 z)"}
  - {en: "(x / occupied.adj)", fr: "(x / occupé.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / salle.n|place.n|siège.n|chambre.n|table.n|toilettes.n|territoire.n|\
       maison.n))"}
  - {en: "(x / full.adj)", fr: "(x / complet.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :ARG1 (y / hôtel.n|nom.n|vol.n|train.n|bus.n|parking.n))"}
  - {en: "(x / near.adj)", fr: "(x / proche.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / avenir.n|futur.n))"}
  - en: "(x / near.adj :degree superlative)"
    fr: "(x / proche.adj :degree superlative)"
    mainly: fr-en
    cost: -0.8
    unless_fr: "(x :ARG1 (y :class human))"
  - {en: "(x / intended.adj)", fr: "(x / destiné.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y :number n))",
     unless_fr: "(y :class human)"}
  - {en: "(x / eager.adj)", fr: "(x / impatient.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG2 (y / *.v))"}
  - {en: "(x / used_to.adj)", fr: "(x / habitué.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG2 y)"}
  - en: "(x / have_to.v :ARG2 (v :ARG1 s))"
    fr: "(x / obligé.adj :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :tense t)"
  - en: "(x / good.adj :degree comparative)"
    fr: "(x / préférable.adj)"
    mainly: fr-en
    cost: -0.6
    unless_fr: "(x :ARG1-of (p / à.prep))"
  - {en: "(x / nice.adj)", fr: "(x / sympathique.adj)", mainly: fr-en, cost: -0.5,
     if_fr: "(x :ARG1 (y :class human))"}
  - {en: "(x / quiet.adj)", fr: "(x / calme.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / endroit.n|rue.n|quartier.n|nuit.n|ville.n|chambre.n|maison.n|\
       village.n|tout_le_monde.pron|coin.n|lieu.n))"}
  - {en: "(x / quiet.adj)", fr: "(x / silencieux.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / restaurant.n|rue.n|pièce.n|maison.n|salle.n|moteur.n|classe.n))"}
  - {en: "(x / over.adj)", fr: "(x / fini.adj|terminé.adj)", mainly: fr-en, cost: -0.7,
     if_fr: [
       "(x :ARG1 (y / ce.pron|fête.n|guerre.n|été.n|hiver.n|match.n|réunion.n|cours.n|vacances.n|\
         film.n|jeu.n|partie.n|école.n|journée.n|spectacle.n|concert.n|tout.pron|pause.n|\
         examen.n))",
       "(x :tense t)"],
     unless_fr: "(x :ARG1-of (p / par.prep))"}
  - {en: "(x / done.adj)", fr: "(x / fini.adj|terminé.adj)", mainly: fr-en, cost: -0.5,
     if_fr: ["(x :ARG1 (y / travail.n|devoir.n))", "(x :tense t)"]}
  - {en: "(x / hard.adj)", fr: "(x / difficile.adj)", mainly: fr-en, cost: -0.4,
     if_fr: "(x :ARG1 (y / *.v))"}
  - {en: "(x / funny.adj)", fr: "(x / amusant.adj)", mainly: fr-en, cost: -0.5,
     if_fr: "(x :ARG1 (y / histoire.n|blague.n|film.n|tu.pron|vous.pron))"}
  - {en: "(x / on_duty.adj)", fr: "(x / en_service.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (y :class human))"}
  - {en: "(x / nice.adj)", fr: "(x / chic.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (y / type.n|fille.n))"}
  - {en: "(x / former.adj)", fr: "(x / ancien.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / président.n|élève.n|étudiant.n|collègue.n|patron.n|ministre.n|femme.n|\
       mari.n|employé.n|professeur.n|maire.n|champion.n|soldat.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / alone.adj)", fr: "(x / seul.adj)", mainly: fr-en, cost: -0.5,
     if_fr: "(x :tense t)"}
  - {en: "(x / lonely.adj)", fr: "(x / seul.adj)", mainly: fr-en, cost: -0.9,
     if_fr: "(v / se_sentir.v :ARG2 x)"}
  - {en: "(x / serious.adj)", fr: "(x / grave.adj)", mainly: fr-en, cost: -0.3,
     if_fr: "(x :ARG1 y)"}
  - {en: "(x / deep.adj)", fr: "(x / grave.adj)", mainly: fr-en, cost: -0.9,
     if_fr: "(x :ARG1 (y / voix.n))"}
  - {en: "(x / high.adj)", fr: "(x / élevé.adj)", mainly: fr-en, cost: -0.3,
     if_fr: "(x :ARG1 y)"}
  - {en: "(x / dear.adj)", fr: "(x / cher.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / ami.n|collègue.n|lecteur.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / latest.adj)", fr: "(x / dernier.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / nouvelle.n|mode.n|modèle.n|version.n|invention.n|technologie.n|\
       information.n|tendance.n))"}
  - {en: "(x / only.adj)", fr: "(x / unique.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / fils.n|fille.n|enfant.n|espoir.n|but.n|raison.n|moyen.n|solution.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / strange.adj)", fr: "(x / curieux.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y / ce.pron|chose.n|bruit.n|histoire.n|coïncidence.n|sensation.n|\
       phénomène.n))"}
  - {en: "(x / rough.adj)", fr: "(x / agité.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / mer.n))"}
  - {en: "(x / restless.adj)", fr: "(x / agité.adj)", mainly: fr-en, cost: -0.3,
     if_fr: "(x :ARG1 (y / nuit.n|sommeil.n))"}
  - {en: "(x / busy.adj)", fr: "(x / chargé.adj)", mainly: fr-en, cost: -0.9,
     if_fr: "(x :ARG1 (y / journée.n|semaine.n|emploi_du_temps.n|programme.n|matinée.n|agenda.n|\
       année.n))"}
  - {en: "(x / in_charge.adj)", fr: "(x / chargé.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y :class human) :ARG2 (z :number n))"}
  - {en: "(x / flat.adj)", fr: "(x / crevé.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (y / pneu.n))"}
  - {en: "(x / exhausted.adj)", fr: "(x / crevé.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (y :class human))"}
  - {en: "(x / sharp.adj)", fr: "(x / vif.adj|aigu.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / douleur.n|esprit.n))"}
  - {en: "(x / bright.adj)", fr: "(x / vif.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / couleur.n|lumière.n))"}
  - {en: "(x / light.adj)", fr: "(x / clair.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (y / couleur.n|cheveu.n|peau.n))"}
