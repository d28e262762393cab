# French readings that parse but are seldom meant. Each rule only adds a cost.
format: 1

rules:

  # In "j'ai mangé ce matin", the morning is not eaten.
  - en: "(v :ARG2 n)"
    fr: "(v :ARG2 n)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(n / matin.n|soir.n|après-midi.n|nuit.n|semaine.n|mois.n|année.n|an.n|trimestre.n|\
        week-end.n|été.n|hiver.n|fois.n|jour.n :quant d)"
      - "(v / *.v)"
    unless_fr:
      - "(v / passer.v|aimer.v|adorer.v|détester.v|oublier.v|choisir.v|préférer.v|gâcher.v|\
        perdre.v|compter.v|regretter.v|se_rappeler.v|se_souvenir.v|fêter.v|célébrer.v|\
        apprécier.v|profiter.v|rêver.v|vivre.v)"
      - "(d / combien.det|quel.det|beaucoup.det|quelques.det|aucun.det|plusieurs.det)"
  - en: "(v :ARG2 n)"
    fr: "(v :ARG2 n)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(n / matin.n|soir.n|après-midi.n|nuit.n|semaine.n|mois.n|année.n|an.n|trimestre.n|\
        week-end.n|été.n|hiver.n|fois.n|jour.n :ARG1-of (a / prochain.adj|dernier.adj))"
      - "(v / *.v)"
    unless_fr:
      - "(v / passer.v|aimer.v|adorer.v|détester.v|oublier.v|choisir.v|préférer.v|gâcher.v|\
        perdre.v|compter.v|regretter.v|se_rappeler.v|se_souvenir.v|fêter.v|célébrer.v|\
        apprécier.v|profiter.v|rêver.v|vivre.v)"
      - "(v / être.v)"
  - en: "(v :ARG2 n)"
    fr: "(v :ARG2 n)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(n / matin.n|soir.n|après-midi.n|nuit.n|semaine.n|mois.n|année.n|an.n|trimestre.n|\
        week-end.n|été.n|hiver.n|fois.n|jour.n :whole w :number pl)"
      - "(v / *.v)"
    unless_fr: "(v / passer.v|aimer.v|adorer.v|détester.v|oublier.v|choisir.v|préférer.v|gâcher.v|\
        perdre.v|compter.v|regretter.v|se_rappeler.v|se_souvenir.v|fêter.v|célébrer.v|\
        apprécier.v|profiter.v|rêver.v|vivre.v)"

  # Before "de" and a bare noun, "beaucoup" counts the noun.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2.5
    required: fr-en
    if_fr:
      - "(m / beaucoup.adv|trop_quantité.adv|tant.adv|tellement.adv|un_peu.adv|un_petit_peu.adv|\
        autant.adv|suffisamment.adv)"
      - "(v :ARG2 (n :det mass|indef))"
    unless_fr:
      - "(v / avoir_besoin.v|avoir_envie.v|avoir_peur.v|parler.v|ressembler.v|être.v)"
      - "(n :det indef :number sg)"
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2.5
    required: fr-en
    if_fr:
      - "(m / beaucoup.adv|trop_quantité.adv|tant.adv|tellement.adv|un_peu.adv|un_petit_peu.adv|\
        autant.adv|suffisamment.adv)"
      - "(v :ARG1-of (p / de.prep :ARG2 (n :det mass|indef)))"

  # Before a comparative it says by how much.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(m / beaucoup.adv|trop_quantité.adv|tant.adv|tellement.adv|un_peu.adv|un_petit_peu.adv|\
        autant.adv|suffisamment.adv)"
      - "(v :degree comparative|less)"
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(m / beaucoup.adv|trop_quantité.adv|tant.adv|tellement.adv|un_peu.adv|un_petit_peu.adv|\
        autant.adv|suffisamment.adv)"
      - "(v :ARG1-of (a :degree comparative|less))"
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(m / beaucoup.adv|trop_quantité.adv|tant.adv|tellement.adv|un_peu.adv|un_petit_peu.adv|\
        autant.adv|suffisamment.adv)"
      - "(v :ARG2 (a :degree comparative|less))"

  # "J'ai beaucoup à faire."
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr:
      - "(v / avoir_à.v)"
      - "(m / beaucoup.adv|trop_quantité.adv|tant.adv|tellement.adv|un_peu.adv|un_petit_peu.adv|\
        autant.adv|suffisamment.adv)"

  # In "Max sait très bien coudre", the singing is good.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 1.5
    required: fr-en
    if_fr:
      - "(v / savoir.v :ARG2 (w / *.v))"
      - "(m / bien.adv|mal.adv|mieux.adv)"
    unless_fr:
      - "(w :tense t)"
      - "(w :mood question)"

  # "Il y a" is hardly ever "he has there".
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 5
    required: fr-en
    if_fr:
      - "(m / y.adv)"
      - "(v / avoir.v|avoir_cours.v|avoir_de_chance.v|avoir_une_chance.v|avoir_raison.v)"

  # "Il vit" is "he saw" before most objects.
  - en: "(v :ARG1 s)"
    fr: "(v :ARG1 s)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: "(v / vivre.v :tense present :ARG2 y :ARG1 (s / je.pron|il.pron|elle.pron))"
    unless_fr:
      - "(y / vie.n|expérience.n|moment.n|aventure.n|rêve.n|histoire.n|enfer.n|cauchemar.n|\
        époque.n|existence.n|situation.n|période.n|ce.pron|quoi.pron)"
      - "(y :class time)"

  # "Je suis" is seldom "I follow".
  - en: "(v :ARG1 s)"
    fr: "(v :ARG1 s)"
    mainly: fr-en
    cost: 2.5
    required: fr-en
    if_fr:
      - "(v / suivre.v :tense present)"
      - "(s / je.pron)"
    unless_fr: "(v :ARG2 (y / cours.n|régime.n|conseil.n|traitement.n|règle.n|instruction.n|\
        ordre.n|formation.n|tu.pron|vous.pron))"

  # "Qui possède ce bateau ?" asks for the subject.
  - en: "(v :ARG2 w)"
    fr: "(v :ARG2 w)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr:
      - "(w / qui.pron)"
      - "(v :ARG1 (s / *.n))"
    unless_fr:
      - "(s :class human|animal)"
      - "(v / être.v|appartenir.v|*.prep|*.adj)"

  # "C'est mon père qui dort" is a cleft.
  - en: "(n :rel c)"
    fr: "(n :rel c)"
    mainly: fr-en
    cost: 1.5
    required: fr-en
    if_fr:
      - "(v / être.v :ARG1 (s / ce.pron) :ARG2 n)"
      - "(n :poss p)"
      - "(c :tense t)"
    unless_fr: "(n :ARG1-of a)"

  # A participle takes the phrase that follows it: "une lettre écrite en français".
  - en: "(n :ARG1-of a)"
    fr: "(n :ARG1-of a)"
    mainly: fr-en
    cost: 2.5
    required: fr-en
    if_fr:
      - "(a / écrit.adj|blessé.adj|habillé.adj)"
      - "(n :ARG1-of (p / en.prep|dans.prep|par.prep))"
  - en: "(n :ARG1-of a)"
    fr: "(n :ARG1-of a)"
    mainly: fr-en
    cost: 2.5
    required: fr-en
    if_fr:
      - "(a / écrit.adj|habillé.adj)"
      - "(v :ARG2 n :ARG1-of (p / en.prep|dans.prep|par.prep))"

  # "J'ai été élevé à Tokyo."
  - en: "(a :ARG1 s)"
    fr: "(a :ARG1 s)"
    mainly: fr-en
    cost: 4
    required: fr-en
    if_fr:
      - "(a / élevé.adj :tense t)"
      - "(s :class human)"

  # "Où allez-vous dormir ?" asks where the sleeping will be.
  - en: "(v :ARG1-of w)"
    fr: "(v :ARG1-of w)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr:
      - "(w / où.adv)"
      - "(v / aller_dormir.v :tense present)"
  - en: "(v :ARG1-of w)"
    fr: "(v :ARG1-of w)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(w / où.adv)"
      - "(v / aller.v :tense present :ARG1-of (p / pour.prep :ARG2 (u / *.v)))"

  # "Des choses à discuter" are to be discussed.
  - en: "(v :ARG1-of p)"
    fr: "(v :ARG1-of p)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(p / à_faire.prep)"
      - "(v / avoir.v|chercher.v|aller_chercher.v|manger.v|*.adj)"
    unless_fr: "(v :ARG2 (y :class time))"

  # "La vie de son ami" is one phrase.
  - en: "(v :ARG3 y)"
    fr: "(v :ARG3 y)"
    mainly: fr-en
    cost: 1.5
    required: fr-en
    if_fr: "(v / sauver.v :ARG2 (n / vie.n :det def))"
    unless_fr: "(y :class pronoun)"

  # "Tant de bruit" is an amount of noise.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 4
    required: fr-en
    if_fr:
      - "(m / beaucoup.adv|trop_quantité.adv|tant.adv|tellement.adv|un_peu.adv|autant.adv)"
      - "(v / faire_de_bruit.v|faire_de_mal.v|avoir_de_sens.v|avoir_de_fièvre.v)"

  # In "en sortant", "en" is no pronoun.
  - en: "(v :ARG2 e)"
    fr: "(v :ARG2 e)"
    mainly: fr-en
    cost: 4
    required: fr-en
    if_fr:
      - "(e / en.pron)"
      - "(p / participe.prep :ARG2 v)"
  - en: "(v :ARG2 e)"
    fr: "(v :ARG2 e)"
    mainly: fr-en
    cost: 4
    required: fr-en
    if_fr:
      - "(e / en.pron)"
      - "(n :rel v)"
    unless_fr: "(v :tense t)"

  # "Hier" belongs to a verb in the past.
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr:
      - "(m / hier.adv|hier_soir.adv)"
      - "(v :tense present|future|conditional)"
    unless_fr: "(v :perfect +)"
  - en: "(v :ARG2 e)"
    fr: "(v :ARG2 e)"
    mainly: fr-en
    cost: 4
    required: fr-en
    if_fr:
      - "(e / ce.pron :form weak)"
      - "(p / participe.prep :ARG2 v)"
  - en: "(v :ARG2 e)"
    fr: "(v :ARG2 e)"
    mainly: fr-en
    cost: 4
    required: fr-en
    if_fr:
      - "(e / ce.pron :form weak)"
      - "(n :rel v)"
    unless_fr: "(v :tense t)"

  # "Bien mieux", "un peu trop cher".
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(m / bien.adv)"
      - "(v :degree comparative)"
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(m / bien.adv)"
      - "(v :ARG2 (a :degree comparative))"
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(m / un_peu.adv|beaucoup.adv|bien.adv)"
      - "(v :ARG1-of (t / trop.adv))"
  - en: "(v :ARG1-of m)"
    fr: "(v :ARG1-of m)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr:
      - "(m / un_peu.adv|beaucoup.adv|bien.adv)"
      - "(v / trop_cher.adj)"
  - en: "(v :ARG1-of b)"
    fr: "(v :ARG1-of b)"
    mainly: fr-en
    cost: 4
    required: fr-en
    if_fr:
      - "(b / mieux.adv)"
      - "(v :ARG1-of (m / bien.adv|beaucoup.adv|un_peu.adv))"

  # "Ira" may hide a "y", and seldom does.
  - en: "(v :ARG1 s)"
    fr: "(v :ARG1 s)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr: "(v / aller.v|aller_à_lieu.v :tense future|conditional :ARG2 (y / ce.pron :form weak))"
    unless_fr: "(v :perfect +)"
  - en: "(v :ARG1 s)"
    fr: "(v :ARG1 s)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr: "(v / aller.v :tense future|conditional :ARG1-of (y / y.adv))"
    unless_fr: "(v :perfect +)"

  # "J'y vis" is "I live there".
  - en: "(v :ARG1 s)"
    fr: "(v :ARG1 s)"
    mainly: fr-en
    cost: 3
    required: fr-en
    if_fr: "(v / voir.v :tense past :form literary :ARG1-of (y / y.adv))"
    unless_fr: "(v :ARG2 z)"
