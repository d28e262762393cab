# Adjectives that their noun or subject chooses, into English.
format: 1

rules:
  - en: "(x / gambler.n)"
    fr: "(x / joueur.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / être.v :ARG2 x)"
      - "(x :det none)"
    unless_fr:
      - "(x :compound c)"
      - "(x :ARG1-of m)"
  - en: "(x / gambler.n)"
    fr: "(x / joueuse.n)"
    mainly: fr-en
    cost: -1.3
    if_fr:
      - "(v / être.v :ARG2 x)"
      - "(x :det none)"
    unless_fr:
      - "(x :compound c)"
      - "(x :ARG1-of m)"
  - en: "(x / only.adj)"
    fr: "(x / unique.adj)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG1 (k / souhait.n|suspect.n|but.n|espoir.n|ami.n|amie.n|raison.n|chance.n|\
        solution.n|moyen.n|témoin.n|survivant.n|désir.n|objectif.n|source.n|fille.n|enfant.n))"
      - "(k :poss z)"
    unless_fr: "(x :tense t)"
  - en: "(x / only.adj)"
    fr: "(x / unique.adj)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG1 (k / souhait.n|suspect.n|but.n|espoir.n|ami.n|amie.n|raison.n|chance.n|\
        solution.n|moyen.n|témoin.n|survivant.n|désir.n|objectif.n|source.n|personne.n))"
      - "(k :det def)"
    unless_fr: "(x :tense t)"
  - en: "(x / great.adj)"
    fr: "(x / grand.adj)"
    mainly: fr-en
    cost: -0.9
    if_fr: "(x :ARG1 (k / tragédie.n|réussite.n|succès.n|plaisir.n|honneur.n|importance.n|\
      valeur.n|joie.n|aide.n|intérêt.n|soin.n|difficulté.n|courage.n|talent.n|amour.n|\
      tristesse.n|soulagement.n|perte.n|fierté.n|influence.n|utilité.n|équipe.n|effort.n))"
    unless_fr:
      - "(x :degree d)"
      - "(x :tense t)"
  - en: "(x / tall.adj)"
    fr: "(x / grand.adj)"
    mainly: fr-en
    cost: -0.9
    if_fr:
      - "(x :ARG1 (k :class human))"
      - "(x :tense t)"
      - "(x :degree comparative)"
  - en: "(x / old.adj)"
    fr: "(x / grand.adj)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (k :class human))"
      - "(x :tense t)"
      - "(x :ARG1-of (m / assez.adv))"
      - "(x :ARG1-of (p / pour.prep :ARG2 (w / voyager.v|conduire.v|comprendre.v|savoir.v|\
        voter.v|boire.v|décider.v|aller.v|faire.v|vivre.v|travailler.v)))"
  - en: "(x / little.adj)"
    fr: "(x / petit.adj)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG1 (k / je.pron|tu.pron|nous.pron|il.pron|elle.pron))"
      - "(c / quand.conj|lorsque.conj :ARG2 x)"
  - {en: "(x / strong.adj)", fr: "(x / résistant.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / corde.n|tissu.n|fil.n|matériau.n|sac.n))"}
  - en: "(x / live.adj)"
    fr: "(x / vivant.adj)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG1 (k / lion.n|animal.n|poisson.n|homard.n|serpent.n|souris.n))"
      - "(x :ARG1 (k :det indef))"
    unless_fr: "(x :tense t)"
  - {en: "(x / cold.adj)", fr: "(x / frais.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (k / eau.n|bière.n|boisson.n|lait.n))"}
  - {en: "(x / wonderful.adj)", fr: "(x / délicieux.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / soirée.n|moment.n|journée.n))"}
  - {en: "(x / delightful.adj)", fr: "(x / délicieux.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / smug.adj)", fr: "(x / suffisant.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / heated.adj)", fr: "(x / passionné.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / discussion.n|débat.n))"}
  - {en: "(x / uncertain.adj)", fr: "(x / incertain.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / avenir.n|futur.n|résultat.n|issue.n|temps.n|situation.n))"}
  - {en: "(x / prone.adj)", fr: "(x / sujet.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k :class human))"}
  - {en: "(x / dark.adj)", fr: "(x / noir.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (k / secret.n|nuit.n|pensée.n|idée.n|nuage.n|chocolat.n))"}
  - {en: "(x / twisted.adj)", fr: "(x / tordu.adj)", mainly: fr-en, cost: -1.2,
     if_fr: "(x :ARG1 (k / esprit.n|sens.n|humour.n|idée.n))"}
  - en: "(x / clean.adj)"
    fr: "(x / propre.adj)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG1 (k / énergie.n|source.n|air.n|eau.n))"
      - "(c / et.conj :op2 x)"
  - {en: "(x / quiet.adj)", fr: "(x / calme.adj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :ARG1 (k / ce.pron|endroit.n|quartier.n|rue.n|nuit.n|ville.n|village.n|\
       maison.n|pièce.n))"}
  - {en: "(x / still.adj)", fr: "(x / calme.adj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG1 (k / eau.n))"}
  - {en: "(x / right.adj)", fr: "(x / juste.adj)", mainly: fr-en, cost: -0.5,
     if_fr: "(x :ARG1 (k / réponse.n|mot.n|chose.n))"}
  - {en: "(x / wrong.adj)", fr: "(x / faux.adj)", mainly: fr-en, cost: -0.5,
     if_fr: "(x :ARG1 (k / réponse.n|numéro.n))"}
  - {en: "(x / safe.adj)", fr: "(x / en_sécurité.adj)", mainly: fr-en, cost: -0.8}
