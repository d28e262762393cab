# A French "de" or "en" phrase that names an owner, a whole or a material.
format: 1

rules:
  # What belongs to a day, and to a person whose name has no class.
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / aujourd'hui.adv|demain.adv|hier.adv)"
    unless_fr: "(x :class time)"
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y / matin.n|soir.n|après-midi.n|nuit.n|semaine.n|mois.n|année.n|week-end.n :quant (q \
      / ce.det))"
    unless_fr: ["(x / fin.n|début.n|milieu.n|reste.n|moitié.n|cours.n)", "(x :class time)"]
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y :title t)"
  - en: "(x :poss y)"
    fr: "(x :det def :ARG1-of (p / de.prep :ARG2 y))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / père.n|mère.n|frère.n|sœur.n|fils.n|fille.n|femme.n|mari.n|parent.n|ami.n|amie.n|\
      enfant.n|oncle.n|tante.n|cousin.n|famille.n|maison.n|voiture.n|chien.n|chat.n|chambre.n|\
      nom.n|main.n|visage.n|voix.n|œil.n|anniversaire.n|idée.n|avis.n|conseil.n|adresse.n)"
    unless_fr: ["(y :number n)", "(y :class place|time|pronoun)", "(y / *.adv|*.pron|*.det|*.conj)"]

  # A part of a known thing: la porte de la cuisine, the kitchen door.
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number sg)))"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x / porte.n|fenêtre.n|plafond.n|sol.n|mur.n|table.n|lumière.n|portail.n|tiroir.n|\
        évier.n|miroir.n|bibliothèque.n|cantine.n|cafétéria.n|parking.n|hall.n|personnel.n|\
        gérant.n|piscine.n|cloche.n|horloge.n|coffre.n|moteur.n|clé.n|écran.n|couloir.n :det def)"
      - "(y / cuisine.n|salle_de_bains.n|chambre.n|salon.n|voiture.n|garage.n|jardin.n|école.n|\
        église.n|hôtel.n|bureau.n|université.n|salle_à_manger.n|ordinateur.n|placard.n|cave.n|\
        magasin.n)"
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)", "(y :compound z)"]

  # What a thing is made of, or flavored with.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(x :number n)"
      - "(y / bois.n|or.n|argent.n|plastique.n|cuir.n|verre.n|métal.n|papier.n|pierre.n|laine.n|\
        coton.n|soie.n|fer.n|acier.n|brique.n|carton.n|caoutchouc.n|marbre.n|béton.n|bronze.n|\
        cuivre.n|aluminium.n|cristal.n|porcelaine.n|fourrure.n|velours.n|nylon.n|paille.n|\
        bambou.n|chêne.n|diamant.n|tissu.n|lin.n|ivoire.n|chocolat.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -0.3
    if_fr: "(x / gâteau.n|tarte.n|soupe.n|sandwich.n|glace.n|sauce.n|crème.n|crème_glacée.n|\
      yaourt.n|biscuit.n|cookie.n|pizza.n|omelette.n|thé.n|mousse.n|crêpe.n|pain.n|bonbon.n|\
      salade.n|poulet.n|potage.n|beignet.n|milk-shake.n)"
    unless_fr:
      - "(y :class human|place|time)"
      - "(y / déjeuner.n|dîner.n|petit_déjeuner.n|dessert.n|four.n|menu.n|frigo.n|réfrigérateur.n|\
        lit.n|soleil.n)"
