# Adjectives whose meaning turns on what they are said of, into English.
format: 1

rules:
  - {en: "(x / close.adj)", fr: "(x / serré.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / résultat.n|vote.n|match.n|course.n|élection.n|score.n))"}
  - {en: "(x / close.adj)", fr: "(x / intime.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / ami.n|amie.n|ils.pron|elles.pron|nous.pron))"}
  - {en: "(x / old.adj)", fr: "(x / ancien.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :degree superlative)"}
  - {en: "(x / latest.adj)", fr: "(x / dernier.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / rumeur.n|nouvelle.n|mode.n|modèle.n|version.n|technologie.n|\
       information.n))",
     unless_fr: "(x :tense t)"}
  - {en: "(x / following.adj)", fr: "(x / suivant.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG1 (k / phrase.n|question.n|mot.n|texte.n|exemple.n|liste.n|passage.n))"}
  - {en: "(x / strict.adj)", fr: "(x / sévère.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k :class human))"}
  - en: "(x / good.adj)"
    fr: "(x / fort.adj)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG1 (k :class human))"
      - "(x :ARG1-of (p / pour.prep|en.prep|à.prep))"
  - {en: "(x / large.adj)", fr: "(x / large.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / foule.n|public.n|majorité.n|choix.n|part.n))"}
  - {en: "(x / bad.adj)", fr: "(x / moche.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / temps.n))"}
  - {en: "(x / racy.adj)", fr: "(x / osé.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / spectacle.n|blague.n|film.n|scène.n))"}
  - en: "(x / grown-up.adj)"
    fr: "(x / grand.adj)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (k / je.pron|tu.pron|il.pron|elle.pron))"
      - "(c / quand.conj|lorsque.conj :ARG2 x)"
      - "(x :tense future)"
  - en: "(x / tall.adj)"
    fr: "(x / grand.adj)"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(x :ARG1 (k :class human))"
      - "(x :degree superlative)"
      - "(x :tense t)"
  - en: "(x / hard.adj)"
    fr: "(x / dur.adj)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG1 (k :class human))"
      - "(x :ARG1-of (p / avec.prep|envers.prep))"
  - {en: "(x / slim.adj)", fr: "(x / fin.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / fit.adj)", fr: "(x / apte.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / red.adj)", fr: "(x / roux.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / cheveu.n|barbe.n))"}
  - {en: "(x / strong.adj)", fr: "(x / solide.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (k / immeuble.n|bâtiment.n|maison.n))"}
  - {en: "(x / happy.adj)", fr: "(x / content.adj)", mainly: fr-en, cost: -0.9,
     if_fr: "(x :ARG1 (k / tout_le_monde.pron))"}
  - en: "(n :ARG1-of (p / like.prep :ARG2 (t / this.pron)))"
    fr: "(n :ARG1-of (p / pareil.adj))"
    mainly: fr-en
    cost: -1.3
    if_fr: "(n :det indef)"
  - {en: "(x / desperately.adv)", fr: "(x / cruellement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / avoir_besoin.v|manquer.v|manquer_de.v :ARG1-of x)"}
  - {en: "(x / above_all.adv)", fr: "(x / surtout.adv)", mainly: fr-en, cost: -1.2,
     if_fr: "(v :ARG1-of x :mood imperative)"}
  - {en: "(x / next.adv)", fr: "(x / ensuite.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v :ARG1-of x :ARG2 (w / quoi.pron))"}
  - {en: "(x / last_night.adv)", fr: "(x / cette_nuit.adv)", mainly: fr-en, cost: -1.2,
     if_fr: "(v :ARG1-of x :tense past)"}
  - {en: "(x / right_now.adv)", fr: "(x / à_l'instant.adv)", mainly: fr-en, cost: -1.2,
     if_fr: "(v :ARG1-of x :tense present)"}
  - {en: "(x / by_any_chance.adv)", fr: "(x / par_hasard.adv)", mainly: fr-en, cost: -1.2,
     if_fr: "(v :ARG1-of x :mood question)"}
  - {en: "(x / soon.adv)", fr: "(x / vite.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / de_retour.adj|rattraper.v|comprendre.v|apprendre.v|oublier.v :ARG1-of x)"}
  - {en: "(x / in_peace.adv)", fr: "(x / en_paix.adv)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / *.v :ARG1-of x)"}
  - en: "(x / still.adv)"
    fr: "(x / encore.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(v / jeune.adj|petit.adj|tôt.adv :ARG1-of x)"
      - "(v :ARG1-of (t / trop.adv))"
  - {en: "(x / already.adv)", fr: "(x / déjà.adv)", mainly: fr-en, cost: -0.9,
     if_fr: "(v / signer.v|dépenser.v|rendre.v|ranger.v|vendre.v|préparer.v|appeler.v|\
       acheter.v|réserver.v|envoyer.v :ARG1-of x :mood question :ARG2 (o :det def))"}
  - en: "(x :quant (q / any.det))"
    fr: "(x :det indef :ARG1-of (q / quelconque.adj))"
    mainly: fr-en
    cost: -2
