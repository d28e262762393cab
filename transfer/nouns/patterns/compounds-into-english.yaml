# French phrases with "de" or "à" that are a compound in English.
format: 1

rules:
  # A part of a known place or thing, or its staff: le bar de l'hôtel.
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number sg)))"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(x / banc.n|bar.n|hall.n|personnel.n|bâtiment.n|vitrine.n|placard.n|bibliothèque.n|\
        piscine.n|cour.n|parking.n|tiroir.n|bouton.n|livre.n|arrêt.n|étudiant.n|étudiante.n|\
        cafétéria.n|gymnase.n|réunion.n|fenêtre.n|porte.n|table.n|évier.n|lumière.n|clé.n|\
        règlement.n|horloge.n|cloche.n|gérant.n|finance.n)"
      - "(y / parc.n|hôtel.n|école.n|magasin.n|bibliothèque.n|bureau.n|interphone.n|ascenseur.n|\
        bus.n|fac.n|université.n|lycée.n|personnel.n|cuisine.n|salle_de_bains.n|salon.n|garage.n|\
        voiture.n|église.n|hôpital.n|aéroport.n|gare.n|restaurant.n|four.n|frigo.n|\
        réfrigérateur.n|jardin.n|cave.n)"
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)", "(y :compound c)"]
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number sg)))"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(x / train.n|bus.n|vol.n|journal.n|service.n|promenade.n|repas.n|prière.n|édition.n|\
        soleil.n|air.n|brume.n|rosée.n|messe.n|café.n|cours.n)"
      - "(y / matin.n|soir.n|après-midi.n)"
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)", "(y :compound c)"]
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number sg)))"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(x / saison.n|problème.n|marché.n|industrie.n|secteur.n|parti.n|protection.n|\
        spécialiste.n|crise.n|pénurie.n)"
      - "(y / mousson.n|logement.n|luxe.n|opposition.n|police.n|santé.n|tourisme.n|pétrole.n|\
        énergie.n|automobile.n|chasse.n|grippe.n)"
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)", "(y :compound c)"]
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number pl)))"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(x / pression.n|tiroir.n|saison.n)", "(y / pneu.n|bureau.n|typhon.n|ouragan.n)"]
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)"]

  # Joueur de baseball, mot d'argot.
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass)))"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x / joueur.n|joueuse.n|match.n|équipe.n|champion.n|mot.n|club.n)"
      - "(y / baseball.n|tennis.n|football.n|foot.n|basket.n|basket-ball.n|golf.n|rugby.n|\
        hockey.n|argot.n|karaté.n|judo.n)"
  - en: "(x / player.n)"
    fr: "(x / joueur.n)"
    mainly: fr-en
    cost: -1.6
    if_fr: "(y2 / baseball.n|tennis.n|football.n|foot.n|basket.n|basket-ball.n|golf.n|rugby.n|\
      hockey.n|équipe.n)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det indef :number pl)))"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x / parole.n)", "(y / chanson.n)"]

  # What a dish is flavored with, and what an ailment affects: tarte aux cerises.
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def :number sg)))"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / tarte.n|gâteau.n|soupe.n|riz.n|sauce.n|omelette.n|yaourt.n|pizza.n|sandwich.n|\
        crêpe.n|biscuit.n|muffin.n|poulet.n|thé.n|glace.n)"
      - "(y / cerise.n|fraise.n|pomme.n|poire.n|pêche_fruit.n|prune.n|myrtille.n|framboise.n|\
        abricot.n|citron.n|orange.n|banane.n|noix.n|amande.n|carotte.n|champignon.n|oignon.n|\
        tomate.n|légume.n|curry.n|fromage.n|jambon.n|thon.n|poulet.n|œuf.n|menthe.n|vanille.n|\
        chocolat.n|ail.n|citrouille.n)"
    unless_fr: ["(y :ARG1-of m)", "(y :class time)", "(y :class place)"]
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def :number sg)))"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / allergie.n|infection.n|blessure.n)"
      - "(y / médicament.n|pollen.n|oreille.n|œil.n|gorge.n|genou.n|tête.n|épaule.n)"
    unless_fr: ["(y :ARG1-of m)", "(y :class time)", "(y :class place)"]
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def :number pl)))"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / tarte.n|gâteau.n|soupe.n|riz.n|sauce.n|omelette.n|yaourt.n|pizza.n|sandwich.n|\
        crêpe.n|biscuit.n|muffin.n|poulet.n|thé.n|glace.n)"
      - "(y / cerise.n|fraise.n|pomme.n|poire.n|pêche_fruit.n|prune.n|myrtille.n|framboise.n|\
        abricot.n|citron.n|orange.n|banane.n|noix.n|amande.n|carotte.n|champignon.n|oignon.n|\
        tomate.n|légume.n|curry.n|fromage.n|jambon.n|thon.n|poulet.n|œuf.n|menthe.n|vanille.n|\
        chocolat.n|ail.n|citrouille.n)"
    unless_fr: ["(y :ARG1-of m)", "(y :class time)", "(y :class place)"]
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / à.prep :ARG2 (y :det def :number pl)))"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / allergie.n|infection.n|blessure.n)"
      - "(y / médicament.n|pollen.n|oreille.n|œil.n|gorge.n|genou.n|tête.n|épaule.n)"
    unless_fr: ["(y :ARG1-of m)", "(y :class time)", "(y :class place)"]

  # A gift or a chance of something keeps "of".
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass :number sg)))"
    fr: "(x :compound (y :number sg))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / don.n|chance.n|cause.n|série.n)"
    unless_fr: "(y / sang.n|organe.n|télévision.n|télé.n)"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det indef :number pl)))"
    fr: "(x :compound (y :number pl))"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / file.n|paquet.n|pluie.n|parterre.n|tonne.n|colonne.n|cortège.n)"

  # Ce genre d'erreurs: this kind of mistake.
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det none :number sg)))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det indef :number pl)))"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x / genre.n|type.n|sorte.n :number sg)", "(x :quant (y3 / ce.det|ce_là.det))"]
    unless_fr: ["(y / gens.n|personne.n)", "(y :ARG1-of m)", "(y :rel r)"]

  # An adjective that the compound makes needless: un journal intime.
  - en: "(x / diary.n)"
    fr: "(x / journal.n :ARG1-of (a / intime.adj))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / braces.n :number pl)"
    fr: "(x / bague.n :number pl :ARG1-of (a / dentaire.adj))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / game_show.n)"
    fr: "(x / jeu.n :ARG1-of (a / télévisé.adj))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / game_of_chance.n)"
    fr: "(x / jeu.n :compound (y / hasard.n :number sg))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / game_of_chance.n)"
    fr: "(x / jeu.n :ARG1-of (p / de.prep :ARG2 (y / hasard.n :number sg :det mass)))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / nightclub.n)"
    fr: "(x / boîte.n :ARG1-of (a / de_nuit.adv))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / window.n :compound (y / store.n :number sg))"
    fr: "(x / vitrine.n :ARG1-of (p / de.prep :ARG2 (y / magasin.n :det def :number sg)))"
    mainly: fr-en
    cost: -1.2
    unless_fr: "(y :ARG1-of m)"
  - en: "(x :ARG1-of (p / of.prep :ARG2 (y :det mass)))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass)))"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x / cuillerée_à_café.n|cuillerée_à_soupe.n|gâchis.n|pointe.n|supplément.n)"
  - en: "(x :compound y)"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det mass)))"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(x / problème.n|carte.n|match.n)"
      - "(y / pression.n|assurance.n|baseball.n|football.n|tennis.n)"
      - "(a / sanguin.adj|social.adj|professionnel.adj :ARG1 y)"
  - en: "(x :compound (y :number sg))"
    fr: "(x :ARG1-of (p / de.prep :ARG2 (y :det def :number sg)))"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(x / prix.n :number pl)"
      - "(y / café.n|pétrole.n|essence.n|riz.n|blé.n|gaz.n|nourriture.n|immobilier.n|énergie.n)"
    unless_fr: "(y :ARG1-of m)"
