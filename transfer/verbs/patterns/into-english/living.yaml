# Verbs whose translation turns on their neighbours, or changes them: living.
format: 1

rules:
  - en: "(x / die_down.v)"
    fr: "(x / s'apaiser.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / tempête.n|vent.n|orage.n|bruit.n|pluie.n))"
  - en: "(x / look_forward.v :ARG2 y)"
    fr: "(x / attendre.v :ARG2 y :ARG1-of (p / avec.prep :ARG2 (z / impatience.n :number sg \
      :quant (d / beaucoup.det))))"
    mainly: fr-en
    cost: -3
  - en: "(x / expect.v)"
    fr: "(x / attendre.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (y / aide.n|réponse.n|cadeau.n|récompense.n|miracle.n|résultat.n|visite.n|\
        invité.n|excuse.n))"
      - "(x :polarity -)"
  - en: "(x / go_wild.v)"
    fr: "(x / se_déchaîner.v)"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG1 (s / tempête.n|orage.n|vent.n))"
  - en: "(x / rage.v)"
    fr: "(x / se_déchaîner.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / tempête.n|orage.n|vent.n|mer.n))"
  - en: "(x / bloom.v)"
    fr: "(x / éclore.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG1 (s / fleur.n|rose.n|bourgeon.n))"
  - en: "(x / remove.v)"
    fr: "(x / enlever.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / virgule.n|tache.n|mot.n|nom.n|point.n|lettre.n|phrase.n|étiquette.n|\
      neige.n|poussière.n|pépin.n))"
  - en: "(x / buy.v)"
    fr: "(x / gober.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y / ce.pron|il.pron|histoire.n|mensonge.n|excuse.n))"
  - en: "(x / dress.v)"
    fr: "(x / s'habiller.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1-of (m / de.prep|comme.prep|en.prep|bien.adv|mal.adv|chaudement.adv|ainsi.adv|\
      de_cette_façon.adv))"
  - en: "(x / raise_your_voice.v)"
    fr: "(x / hausser_le_ton.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :mood imperative)"
  - en: "(x / play.v)"
    fr: "(x / jouer_de.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / basson.n|hautbois.n|tuba.n|trombone.n|cor.n|banjo.n|ukulélé.n|\
      accordéon.n|harmonica.n|orgue.n|clarinette.n|saxophone.n|harpe.n|violoncelle.n|trompette.n|\
      cornemuse.n|contrebasse.n))"
  - en: "(x / talk_about.v :ARG2 y :ARG1-of (m / on_the_phone.adv))"
    fr: "(x / parler_de.v :ARG2 y :ARG3 (m / téléphone.n :det def :number sg))"
    mainly: fr-en
    cost: -2.5
  - en: "(x / about.prep :tense t :ARG1 s :ARG2 y)"
    fr: "(x / parler_de.v :tense t :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG1 (s / livre.n|film.n|histoire.n|roman.n|chanson.n|article.n|poème.n|pièce.n|\
      chapitre.n|texte.n|émission.n|ouvrage.n|documentaire.n))"
    unless_fr: "(x :ARG3 r)"
  - en: "(x / reap.v)"
    fr: "(x / récolter.v)"
    mainly: fr-en
    cost: -2.2
    if_fr: "(x :ARG2 (y / quoi.pron|fruit.n|bénéfice.n|récompense.n))"
  - en: "(x / live.v)"
    fr: "(x / vivre.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (y :class time))"
