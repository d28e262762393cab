# Whether "faire" is to do, to make, or something else.
format: 1

verbs:
  come:
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr:
        - "(y :whole w)"
        - "(x :ARG2 (y / chemin.n))"
  do:
    - fr: faire
      mainly: fr-en
      cost: -0.7
      if_fr: "(x :ARG2 (y / boulot.n|bêtise.n|ce.pron|ceci.pron|chose.n|devoir.n|\
        exercice.n|expérience.n|lessive.n|ménage.n|quelque_chose.pron|quoi.pron|recherche.n|\
        rien.pron|tout.pron|travail.n|truc.n))"
  draw:
    - fr: faire
      mainly: fr-en
      cost: -1
      if_fr: "(x :ARG2 (y / cercle.n|croquis.n|dessin.n|portrait.n))"
  give:
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / baiser.n|bisou.n|cadeau.n|compliment.n|conférence.n|câlin.n|\
        exposé.n|massage.n|piqûre.n|prix.n|présentation.n|remise.n|réduction.n|sourire.n))"
    - {fr: tenir, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 (y / discours.n))"}
  grow: {fr: faire pousser, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 y)"}
  have:
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / attaque.n|cauchemar.n|chute.n|crise.n|dépression.n|fausse_couche.n|\
        fête.n|malaise.n|pique-nique.n|rêve.n))"
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / accident.n|crise_cardiaque.n|infarctus.n|overdose.n))"
    - fr: faire
      mainly: fr-en
      cost: -2
      if_fr:
        - "(x :mood imperative)"
        - "(x :ARG2 (y / voyage.n))"
  have a headache: {fr: avoir mal au crâne, mainly: fr-en, cost: -2}
  make:
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / ami.n|annonce.n|argent.n|aveu.n|beurre.n|biscuit.n|\
        bonhomme_de_neige.n|bénéfice.n|changement.n|commentaire.n|comparaison.n|concession.n|\
        copie.n|crêpe.n|demande.n|distinction.n|découverte.n|déjeuner.n|détour.n|dîner.n|\
        ennemi.n|exception.n|excuse.n|fromage.n|gaffe.n|geste.n|impression.n|investissement.n|\
        loi.n|mouvement.n|observation.n|omelette.n|pain.n|pari.n|pizza.n|plan.n|profit.n|\
        projet.n|prédiction.n|rapport.n|remarque.n|repas.n|robe.n|règle.n|sacrifice.n|salade.n|\
        sandwich.n|signe.n|soupe.n|supposition.n|tache.n|tarte.n|tentative.n|trou.n|vin.n|\
        économie.n))"
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / genre.n|sorte.n|type.n|beaucoup.det :ARG1-of (p / de.prep :ARG2 (z \
        / erreur.n|faute.n))))"
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y :of (z / erreur.n|faute.n|bruit.n|effort.n)))"
    - fr: faire
      mainly: fr-en
      cost: -1
      if_fr: "(x :voice passive :ARG1-of (p / de.prep|en.prep|à_partir_de.prep))"
      unless_fr: "(x :ARG1 s)"
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / apparition.n|chichi.n|départ.n|histoire.n|marché.n|scandale.n))"
  pack: {fr: faire, mainly: fr-en, cost: -1.2, if_fr: "(x :ARG2 (y / bagage.n|sac.n|valise.n))"}
  play:
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / basket.n|foot.n|football.n|golf.n|guitare.n|match.n|partie.n|\
        piano.n|tennis.n|violon.n))"
  save someone:
    - {fr: faire gagner, mainly: fr-en, cost: -1.5}
    - {fr: faire économiser, mainly: fr-en, cost: -1.5}
  spend:
    - fr: passer
      mainly: fr-en
      cost: -1.3
      if_fr: "(x :ARG2 (y / beaucoup.det|enfance.n|essentiel.n|jeunesse.n|majorité.n|moitié.n|\
        partie.n|temps_libre.n))"
  study: {fr: faire, mainly: fr-en, cost: -1, if_fr: "(x :ARG2 (y / médecine.n))"}
  take:
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / balade.n|croisière.n|excursion.n|marche.n|pas.n|photo.n|randonnée.n|\
        somme.n|test.n))"
    - {fr: passer, mainly: fr-en, cost: -1.5, if_fr: "(x :ARG2 (y / audition.n|radio.n|scanner.n))"}
  tie: {fr: faire, mainly: fr-en, cost: -1, if_fr: "(x :ARG2 (y / lacet.n|nœud.n))"}
  weigh:
    - fr: faire
      mainly: fr-en
      cost: -1.5
      if_fr: "(x :ARG2 (y / kilo.n|kilogramme.n|gramme.n|tonne.n))"
  write: {fr: faire, mainly: fr-en, cost: -1, if_fr: "(x :ARG2 (y / chèque.n|ordonnance.n))"}

rules:
  - en: "(x / meet.v :ARG2 p)"
    fr: "(x / faire.v :ARG2 (y / connaissance.n :number sg :poss p))"
    cost: {en-fr: 1.5, fr-en: -2}
  - en: "(x / make.v :ARG2 (y / acquaintance.n :number sg :poss p))"
    fr: "(x / faire.v :ARG2 (y / connaissance.n :number sg :poss p))"
    mainly: en-fr
    cost: -1.5
  - en: "(x / study.v)"
    fr: "(x / faire.v :ARG2 (y / étude.n :number pl :poss (p / je.pron|tu.pron|il.pron|\
      elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / do_the_shopping.v)"
    fr: "(x / faire.v :ARG2 (y / course.n :number pl :poss (p / je.pron|tu.pron|il.pron|\
      elle.pron|nous.pron|vous.pron|ils.pron)))"
    mainly: fr-en
    cost: -2
  - en: "(x / matter.v :polarity -)"
    fr: "(x / faire.v :polarity - :ARG2 (y / rien.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s / ce.pron) :tense present)"
    unless_fr: "(x :ARG3 o)"
  - en: "(x / buy.v :ARG2 p)"
    fr: "(x / faire.v :ARG2 (y / acquisition.n :number sg :poss p))"
    mainly: fr-en
    cost: -2
  - en: "(x / go.v :ARG1-of (w / how.adv))"
    fr: "(x / se_passer.v :ARG1-of (w / comment.adv))"
    mainly: fr-en
    cost: -1.5
  - en: "(x / go.v :ARG1-of (w / badly.adv))"
    fr: "(x / se_passer.v :ARG1-of (w / mal.adv))"
    cost: -1
    unless_en: "(x :ARG1 (y :class human))"
  - en: "(x / go.v)"
    fr: "(x / se_passer.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (c / comme.conj|comme.prep|comme_prévu.adv|sans.prep|mieux.adv|bien.adv|\
      mal.adv))"
  - en: "(x / happen.v :ARG1 y)"
    fr: "(x / se_passer_impersonnel.v :ARG2 y)"
    mainly: fr-en
    cost: -2
    unless_fr: "(y / rien.pron)"
  - en: "(x / happen.v :ARG1 (y / nothing.pron))"
    fr: "(x / se_passer_impersonnel.v :ARG2 (y / rien.pron))"
    mainly: fr-en
    cost: -2
  - en: "(x / meet.v :ARG2 o)"
    fr: "(x / faire.v :ARG2 (y / connaissance.n :det def :number sg :ARG1-of (p / de.prep :ARG2 \
      o)))"
    mainly: fr-en
    cost: -2.5
