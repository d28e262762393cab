# Whose "son" is, where the subject is not the likely owner or is not the first argument.
format: 1

rules:
  # One accepts or refuses what is another's.
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / accepter.v|refuser.v|décliner.v|rejeter.v|ignorer.v|suivre.v|supporter.v|\
        écouter.v|croire.v|apprécier.v|approuver.v|admirer.v|comprendre.v|voler.v|emprunter.v|\
        gagner.v|répondre.v|profiter.v|tirer_profit.v|pardonner.v :ARG2 (n / offre.n|proposition.n|\
        cadeau.n|invitation.n|conseil.n|demande.n|demande_en_mariage.n|excuse.n|aide.n|avance.n|\
        suggestion.n|grossièreté.n|ignorance.n|cœur.n|lettre.n|question.n|explication.n|\
        avertissement.n|comportement.n|confiance.n :poss x) :ARG1 (s :gender fem))"
    unless_fr: "(h / elle.pron :poss z)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / accepter.v|refuser.v|décliner.v|rejeter.v|suivre.v|gagner.v :ARG2 (n / offre.n|\
        proposition.n|cadeau.n|invitation.n|conseil.n|cœur.n :poss x) :ARG1 (s / il.pron))"
      - "(w :ARG1 (h / elle.pron))"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(p / sans.prep|grâce_à.prep|avec.prep :ARG2 (n / aide.n|conseil.n|soutien.n|permission.n|\
        accord.n :poss x))"
      - "(v :ARG1 (s / elle.pron))"

  # A present is for the birthday of whoever gets it.
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v :ARG3 (h :masculine +) :ARG1-of (p / pour.prep :ARG2 (n / anniversaire.n|fête.n \
        :poss x)))"
    unless_fr: "(h :gender fem)"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / suivre.v|raccompagner.v|accompagner.v|haïr.v|détester.v|aimer.v :ARG2 (h / il.pron))"
      - "(n / domicile.n|mort.n :poss x)"

  # A woman who is the passive subject, the first of two, or the one who is helped or thanked.
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: ["(n :poss x)", "(v :voice passive :ARG2 (s :class human|pronoun :gender fem))"]
    unless_fr:
      - "(s :masculine +)"
      - "(s :number pl)"
      - "(s / personne.n|victime.n|elles.pron)"
      - "(v :ARG1 h)"
      - "(s :poss x)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(c :op1 (s :class human|pronoun :gender fem) :op2 (n :poss x))"
    unless_fr:
      - "(s :masculine +)"
      - "(s :number pl)"
      - "(s / personne.n|victime.n|elles.pron)"
      - "(s :poss y)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr:
      - "(v / aider.v|remercier.v|féliciter.v|complimenter.v|gronder.v|punir.v|admirer.v|\
        critiquer.v|distinguer.v|confondre.v|prendre_pour.v|interroger.v :ARG2 (s :class human|\
        pronoun :gender fem))"
      - "(n :poss x)"
    unless_fr:
      - "(s :masculine +)"
      - "(s :number pl)"
      - "(s / personne.n|victime.n|elles.pron)"
      - "(s :poss y)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr:
      - "(v / demander.v :ARG3 (s :class human :gender fem))"
      - "(w / emprunter.v|utiliser.v :ARG2 (n :poss x))"
    unless_fr: ["(s :masculine +)", "(s :number pl)", "(s / personne.n|victime.n|elles.pron)"]
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.2
    if_fr:
      - "(v / accuser.v|soupçonner.v :ARG1 (s / elle.pron))"
      - "(w / voler.v|voler_dérober.v :ARG2 (n :poss x))"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(n / collier.n|boucle_d'oreille.n|soutien-gorge.n|bikini.n|poupée.n|amant.n|ex-mari.n \
        :poss x)"

  # A place or a thing.
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v / célèbre.adj|connu.adj|réputé.adj|fameux.adj|renommé.adj|connaître.v :ARG1-of (p / \
        pour.prep :ARG2 (n :poss x)))"
      - "(s :class place)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / célèbre.adj|connu.adj|réputé.adj|fameux.adj|renommé.adj :ARG2 (n :poss x) :ARG1 \
        s)"
    unless_fr: "(s :class human|pronoun)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(n / feuille.n|branche.n|racine.n|toile.n|lancement.n|construction.n|fondation.n|\
        inauguration.n|contenu.n|surface.n|capitale.n|habitant.n|superficie.n|pétale.n|nid.n|\
        proie.n|fonctionnement.n|acquisition.n :poss x)"
    unless_fr:
      - "(h :class human|pronoun :masculine + :number sg)"
      - "(v :ARG1 (h / il.pron|elle.pron))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / remettre.v|reposer.v|ranger.v :ARG1-of (p / à.prep :ARG2 (n / place.n :poss x)))"
    unless_fr: "(v :ARG2 (h :class human))"

  # A general "il faut" speaks of your own.
  - en: "(x / you.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(f / falloir.v :tense present :ARG2 (v :ARG1 (s / on.pron)))"
      - "(n / temps.n|vie.n|travail.n|santé.n|devoir.n|promesse.n|argent.n|parent.n :poss x)"

  # One of us.
  - en: "(p / be.v :ARG2 (x / one.num :of (y / we.pron)))"
    fr: "(p / de.prep :ARG2 (x / celui.n :number pl :poss (y / nous.pron)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(p :tense t :ARG1 (s / tu.pron|vous.pron|il.pron|elle.pron))"

  # Set phrases whose English names the subject.
  - en: "(m / on.prep :ARG2 (k / knee.n :number pl :poss (y / you.pron)))"
    fr: "(m / à_genoux.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v :ARG1-of m :ARG1 (s / tu.pron|vous.pron))"
    unless_fr: "(s / je.pron|nous.pron|on.pron)"
  - en: "(m / on.prep :ARG2 (k / knee.n :number pl :poss (y / he.pron)))"
    fr: "(m / à_genoux.adv)"
    mainly: fr-en
    cost: -1.3
    if_fr: "(v :ARG1-of m :ARG1 (s :class human|pronoun :masculine +))"
    unless_fr: "(s / je.pron|nous.pron|on.pron)"
  - en: "(m / on.prep :ARG2 (k / knee.n :number pl :poss (y / she.pron)))"
    fr: "(m / à_genoux.adv)"
    mainly: fr-en
    cost: -1.4
    if_fr: "(v :ARG1-of m :ARG1 (s :class human|pronoun :gender fem))"
    unless_fr: "(s / je.pron|nous.pron|on.pron)"
  - en: "(m / on.prep :ARG2 (k / knee.n :number pl :poss (y / they.pron)))"
    fr: "(m / à_genoux.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v :ARG1-of m :ARG1 (s / ils.pron|elles.pron))"
    unless_fr: "(s / je.pron|nous.pron|on.pron)"
  - en: "(m / with_his_eyes_closed.adv)"
    fr: "(m / les_yeux_fermés.adv)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v :ARG1-of m :ARG1 (s :masculine +))"
    unless_fr: ["(s / je.pron|nous.pron|on.pron|ils.pron)", "(s :gender fem)"]
  - en: "(x / have_a_choice.v)"
    fr: "(x / avoir_le_choix.v)"
    mainly: fr-en
    cost: -1.7
    unless_fr: "(x :ARG2 y)"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: ["(p / à.prep :ARG2 (n / sujet.n :poss x))", "(v :ARG1 (s / elle.pron))"]
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v :ARG1 (s / elle.pron) :ARG1-of (p / de_la_part_de.prep :ARG2 x))"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.1
    if_fr: "(m / vouloir.v :ARG1 (s / elle.pron) :ARG2 (v / être.v :ARG2 (n :poss x)))"
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / épouser.v :ARG1 (s / elle.pron) :ARG1-of (p / pour.prep :ARG2 (n :poss x)))"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v :ARG1 (s :class place) :ARG2 (n / indépendance.n|frontière.n|population.n|\
        économie.n|armée.n|porte.n|charme.n|histoire.n :poss x))"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(n / beauté.n|coiffure.n :poss x)"
    unless_fr: ["(s :class place)", "(v :ARG1 (s :masculine + :class human|pronoun) :ARG2 n)"]
