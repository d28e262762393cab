# Whose "son" is: his, unless the sentence shows otherwise.
format: 1

rules:
  # A woman's.
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: ["(n :poss x)", "(v :ARG1 (s :class human|pronoun :gender fem))"]
    unless_fr:
      - "(w :ARG1 (t / il.pron))"
      - "(w :ARG2 n :ARG1 (t :class human :masculine +))"
      - "(w :ARG1 (t / \"Tom\"))"
      - "(s :poss x)"
      - "(s :masculine +)"
      - "(s :number pl)"
      - "(s / personne.n|victime.n|elles.pron)"
      - "(n / femme.n|épouse.n|petite_amie.n|copine.n|barbe.n)"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(v :ARG2 (n :poss x) :ARG1 (s :class human|pronoun :gender fem))"
    unless_fr: ["(s :masculine +)", "(s :number pl)", "(s / personne.n|victime.n|elles.pron)"]
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(v :ARG3 (n :poss x) :ARG1 (s :class human|pronoun :gender fem))"
    unless_fr: ["(s :masculine +)", "(s :number pl)", "(s / personne.n|victime.n|elles.pron)"]
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(v :ARG1-of (p :ARG2 (n :poss x)) :ARG1 (s / elle.pron))"
    unless_fr: "(v :ARG2 (h :class human|pronoun :masculine +))"
  - en: "(x / she.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.08
    if_fr: "(n / mari.n|époux.n|petit_ami.n|sac_à_main.n|robe.n|jupe.n|maquillage.n|\
        rouge_à_lèvres.n|grossesse.n|fiancé.n|chemisier.n :poss x)"

  # A thing's.
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v :ARG2 (n :poss x) :tense t :ARG1 (s :number sg))"
    unless_fr:
      - "(s :class human)"
      - "(s :poss x)"
      - "(s :poss (y / il.pron))"
      - "(s / celui.n)"
      - "(n :class human)"
      - "(w :ARG1 (h / il.pron|elle.pron))"
      - "(w :ARG1 (h :class human :masculine +))"
      - "(v / être.v|ruiner.v|attirer.v|briser.v|blesser.v|détruire.v|toucher.v|frapper.v|sauver.v|\
        coûter.v|abîmer.v|gâcher.v|affecter.v|causer.v|rappeler.v|ressembler.v|appartenir.v|\
        décrire.v|prouver.v|confirmer.v|refléter.v|emporter.v|mordre.v|éveiller.v|suivre.v|\
        remplir.v)"
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v :ARG1-of (p / pour.prep|par.prep|avec.prep :ARG2 (n :poss x)) :ARG1 (s :class \
        place))"
    unless_fr: ["(n :class human)", "(v :ARG2 (h :class human|pronoun))"]
  - en: "(x / it.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(n :poss x)"
      - "(v :tense t :ARG1 (s / entreprise.n|société.n|compagnie.n|gouvernement.n|pays.n|ville.n|\
        usine.n|banque.n|université.n|magasin.n|restaurant.n|hôtel.n|musée.n|nation.n|armée.n|\
        comité.n|bateau.n|navire.n|tout.pron))"
    unless_fr:
      - "(s :poss y)"
      - "(s :number pl)"
      - "(w :ARG1 (h / il.pron|elle.pron))"
      - "(w :ARG2 (h / il.pron|elle.pron))"
      - "(w :ARG2 (h :class human :number sg))"

  # Anyone's.
  - en: "(x / they.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(v :ARG2 (n :poss x) :ARG1 (s / tout_le_monde.pron|chaque.det))"
      - "(v / avoir.v|faire.v|prendre.v|apporter.v|vérifier.v|donner.v|choisir.v|finir.v|\
        terminer.v|payer.v|porter.v|perdre.v|garder.v|mettre.v|sortir.v|lever.v|préparer.v|\
        exprimer.v|recevoir.v|chercher.v|trouver.v|utiliser.v|quitter.v|vivre.v|mériter.v)"
  - en: "(x / you.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v :ARG2 (n :poss x) :ARG1 (s / on.pron))"
    unless_fr:
      - "(w :tense past)"
      - "(v :ARG3 y)"
      - "(n :task v)"
      - "(a / *.adj :ARG1 (v / comprendre.v|croire.v|lire.v|répondre.v|accepter.v|supporter.v))"
      - "(h :class human :masculine + :det def)"
      - "(w :ARG1 (h / il.pron|elle.pron|je.pron))"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v :ARG1 x :ARG2 (n :poss (y / il.pron)))"
    unless_fr:
      - "(w :tense past)"
      - "(v :ARG3 z)"
      - "(a / *.adj :ARG1 v)"
      - "(h :class human :masculine + :det def)"
      - "(w :ARG1 (h / il.pron|elle.pron|je.pron))"

  # Each of several people has one life.
  - en: "(x :number pl)"
    fr: "(x :number sg)"
    mainly: en-fr
    cost: -0.3
    if_en: "(x / life.n|mind.n|health.n :poss (y / we.pron|they.pron))"

  # The one that a man marries is presumably a woman.
  - en: "(x / she.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -1.1
    if_fr: "(v / épouser.v|demander_en_mariage.v :ARG2 x :ARG1 (s / il.pron))"

  # One is thanked or blamed for what is one's own.
  - en: "(x / he.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / remercier.v|féliciter.v|gronder.v|punir.v|admirer.v|critiquer.v :ARG2 (o / \
        il.pron))"
      - "(n :poss x)"
