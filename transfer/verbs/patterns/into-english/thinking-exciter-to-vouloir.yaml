# Verbs whose translation turns on their neighbours, or changes them: thinking.
format: 1

rules:
  - en: "(x / arouse.v)"
    fr: "(x / exciter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / curiosité.n|intérêt.n|jalousie.n|soupçon.n))"
  - en: "(x / know.v :polarity - :ARG2 (y / nothing.pron))"
    fr: "(x / ignorer.v :ARG2 (y / tout.pron))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :polarity -)"
  - en: "(x / know.v :ARG2 (y / everything.pron))"
    fr: "(x / ignorer.v :polarity - :ARG2 (y / rien.pron))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / know.v :polarity - :ARG2 (y / nothing.pron) :ARG1-of (p / about.prep :ARG2 z))"
    fr: "(x / ignorer.v :ARG2 (y / tout.pron) :ARG1-of (p / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -3.5
    unless_fr: "(x :polarity -)"
  - en: "(x / imagine.v)"
    fr: "(x / imaginer.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / quoi.pron))"
  - en: "(x / watch.v)"
    fr: "(x / observer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y :class human|pronoun))"
    unless_fr: "(x :ARG2 (y / ce.pron))"
  - en: "(x / take_home.v :ARG2 y)"
    fr: "(x / raccompagner.v|reconduire.v|ramener.v :ARG2 y :ARG1-of (p / chez.prep :ARG2 (z / \
      je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / fail.v)"
    fr: "(x / rater.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / examen.n|test.n|permis.n|concours.n|examen_de_conduite.n|contrôle.n|\
      entretien.n))"
  - en: "(x / think_of_doing.v)"
    fr: "(x / réfléchir_à.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / *.v))"
  - en: "(x / look_at.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / preuve.n|prix.n|photo.n|image.n|carte.n|ciel.n|montre.n|tableau.n|\
      fait.n|menu.n|page.n|visage.n|horloge.n|étoile.n|lune.n|fleur.n|main.n|heure.n|chiffre.n|\
      liste.n|dessin.n|résultat.n|miroir.n|plafond.n|sol.n|plan.n|maison.n|chien.n|chat.n|livre.n|\
      exemple.n))"
  - en: "(x / look_at.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / affiche.n|panneau.n|vitrine.n|paysage.n|journal.n|vue.n|mur.n|porte.n|\
      fille.n|homme.n|femme.n|voiture.n|robe.n|chaussure.n|peinture.n|pendule.n|téléphone.n|\
      arbre.n|pied.n|œil.n|document.n|lettre.n|papier.n))"
  - en: "(x / look_at.v)"
    fr: "(x / regarder.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y / taille.n|chose.n|truc.n|état.n|côté.n|couleur.n|nuage.n|mer.n|\
      arc-en-ciel.n|oiseau.n|bâtiment.n|nom.n|date.n|numéro.n|tête.n|cheveu.n|cheveux.n|dent.n|\
      ongle.n|bazar.n|désordre.n))"
  - en: "(x / meet.v)"
    fr: "(x / retrouver.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (y :class human|pronoun))"
      - "(x :ARG1-of (m / bientôt.adv|demain.adv|ici.adv|là.adv|là-bas.adv|plus_tard.adv|\
        ce_soir.adv|à.prep|devant.prep|tout_à_l'heure.adv))"
    unless_fr: "(x :ARG2 (y / ce.pron))"
  - en: "(x / smell.v)"
    fr: "(x / sentir.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y :rel (v / brûler.v)))"
  - en: "(x / reach.v)"
    fr: "(x / toucher.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / auditoire.n|public.n|audience.n|fond.n))"
  - en: "(x / wish_any_harm.v :ARG2 r)"
    fr: "(x / vouloir.v :ARG2 (y / mal.n :number sg :quant (d / aucun.det)) :ARG3 r)"
    mainly: fr-en
    cost: -3
  - en: "(x / mean.v :ARG1 s :ARG2 c)"
    fr: "(x / vouloir.v :ARG1 s :ARG2 (v / dire.v :ARG1 s :ARG2 c))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(c :tense t)"
    unless_fr: ["(v :ARG3 r)", "(x :tense conditional)"]
