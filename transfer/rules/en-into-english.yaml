# The English for "en", by what governs or follows it.
format: 1

rules:
  - {en: "(x / at.prep)", fr: "(x / en.prep)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / bon.adj|fort.adj|nul.adj|mauvais.adj|doué.adj|médiocre.adj|faible.adj|\
       excellent.adj :ARG1-of x)"}
  - {en: "(x / at.prep)", fr: "(x / en.prep)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / devenir.v|être.v|sembler.v :ARG1-of x :ARG2 (a / bon.adj|fort.adj|nul.adj|\
       mauvais.adj|doué.adj|médiocre.adj|faible.adj|excellent.adj))"}
  - en: "(x / made.adj)"
    fr: "(x / en.prep|de.prep)"
    mainly: fr-en
    cost: -1.8
    if_fr:
      - "(x :tense t)"
      - "(x :ARG2 (y / bois.n|cuir.n|or.n|argent.n|verre.n|pierre.n|fer.n|acier.n|métal.n|\
        papier.n|plastique.n|laine.n|coton.n|soie.n|béton.n|marbre.n|bronze.n|cuivre.n|\
        aluminium.n|caoutchouc.n))"
  - en: "(v / made.adj :ARG1 s :ARG2 y :hint-voice active)"
    fr: "(v / faire.v|fabriquer.v :ARG2 s :ARG1-of (x / en.prep|de.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(v :voice passive)"
      - "(x :ARG2 (y / bois.n|cuir.n|or.n|argent.n|verre.n|pierre.n|fer.n|acier.n|métal.n|\
        papier.n|plastique.n|laine.n|coton.n|soie.n|brique.n|béton.n))"
  - {en: "(x / on.prep)", fr: "(x / en.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / mission.n|excursion.n|voyage_d'affaires.n|croisière.n|tournée.n|\
       pique-nique.n|randonnée.n|expédition.n|lune_de_miel.n|safari.n|patrouille.n))"}
  - en: "(x / for.prep)"
    fr: "(x / en.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (y / promenade.n|balade.n))"
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
        :ARG1-of x)"
  - en: "(x / to.prep)"
    fr: "(x / en.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|se_rendre.v|\
        emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|apporter.v|\
        monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
        transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
        :ARG1-of x)"
      - "(x :ARG2 (y / fac.n|faculté.n|réunion.n|cours.n|prison.n|classe.n|cuisine.n))"
  - en: "(x / to.prep :ARG2 (y / prison.n :det none :number sg))"
    fr: "(x / en_prison.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
      se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
      apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
      transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
      :ARG1-of x)"
  - en: "(x / to.prep :ARG2 (y / town.n :det none :number sg))"
    fr: "(x / en_ville.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / aller.v|venir.v|retourner.v|revenir.v|rentrer.v|partir.v|déménager.v|\
      se_rendre.v|emmener.v|amener.v|conduire.v|envoyer.v|courir.v|marcher.v|voler.v|inviter.v|\
      apporter.v|monter.v|descendre.v|se_précipiter.v|s'enfuir.v|mener.v|ramener.v|accompagner.v|\
      transporter.v|rapporter.v|porter.v|aller_faire.v|se_rendre_à_pied.v|voyager.v|exiler.v \
      :ARG1-of x)"
  - en: "(x / into.prep)"
    fr: "(x / en.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / briser.v|se_briser.v|casser.v|se_casser.v|couper.v|découper.v|déchirer.v|éclater.v \
        :ARG1-of x)"
      - "(x :ARG2 (y / morceau.n|tranche.n|dé.n))"
  - {en: "(x / on.prep)", fr: "(x / en.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / dépenser.v|gaspiller.v|perdre.v :ARG1-of x)"}
  - {en: "(x / about.prep)", fr: "(x / en.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / connaître.v|s'y_connaître.v|rien.pron :ARG1-of x)"}
  - en: "(x / of.prep)"
    fr: "(x / en.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(v / étudiant.n|étudiante.n :ARG1-of x)"
    unless_fr: "(x :ARG2 (y / année.n))"
  - {en: "(x / as.prep)", fr: "(x / en.prep)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG2 (y / cadeau.n|récompense.n|souvenir.n|entrée.n))"}
  - en: "(x / by_means.prep :ARG2 (y :det none))"
    fr: "(x / en.prep :ARG2 (y :det none))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / bicyclette.n|moto.n|scooter.n|hélicoptère.n|camion.n)"
  - en: "(x / for.prep)"
    fr: "(x / en.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(v / en_retard.adj :ARG1-of x)", "(x :ARG2 (y / cours.n|classe.n))"]
  - {en: "(y :det mass)", fr: "(y :det none)", mainly: fr-en, cost: -0.2,
     if_fr: "(p / de.prep :tense t :ARG2 y)"}
  - en: "(x / as.prep)"
    fr: "(x / en.prep)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(v / habiller.v|s'habiller.v|déguiser.v|se_déguiser.v|habillé.adj :ARG1-of \
        x)"
      - "(x :ARG2 (y :class human|animal))"
  - en: "(x / time.prep :ARG2 (y :quant (a / next.det)))"
    fr: "(x / en.prep :ARG2 (y :det none :ARG1-of (a / prochain.adj)))"
    mainly: fr-en
    cost: -2
    if_fr: "(y :class time)"
  - en: "(x / into.prep :ARG2 (y / piece.n :det indef :number pl))"
    fr: "(x / en_morceaux.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / briser.v|se_briser.v|casser.v|se_casser.v|couper.v|découper.v|déchirer.v \
      :ARG1-of x)"
