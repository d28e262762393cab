# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / come_across.v)"
    fr: "(x / rencontrer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / cas.n|mot.n|expression.n|phénomène.n|situation.n))"
  - en: "(x / come_across.v)"
    fr: "(x / rencontrer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (y :class animal))"
  - en: "(x / go.v :ARG1 (s / one.pron) :ARG1-of (k / there.adv))"
    fr: "(x / rendre.v :ARG1 (s / on.pron) :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron) \
      :ARG1-of (k / y.adv))"
    mainly: fr-en
    cost: -2
  - en: "(x / go.v :ARG1 (s / one.pron) :ARG1-of (k / to.prep :ARG2 z))"
    fr: "(x / rendre.v :ARG1 (s / on.pron) :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron) :ARG3 z)"
    mainly: fr-en
    cost: -2
  - en: "(x / go.v :ARG1 (s / one.pron) :ARG1-of (k / to.prep :ARG2 z))"
    fr: "(x / rendre.v :ARG1 (s / on.pron) :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron) \
      :ARG1-of (k / à.prep|en.prep|chez.prep :ARG2 z))"
    mainly: fr-en
    cost: -2
  - en: "(x / return.v)"
    fr: "(x / rendre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / faveur.n|verdict.n|service.n|appel.n|compliment.n|visite.n|sourire.n))"
    unless_fr: ["(x :ARG2 (o1 / service.n))", "(x :ARG3 r1)"]
  - en: "(x / return.v :ARG2 (y / favor.n))"
    fr: "(x / rendre.v :ARG2 (y / faveur.n) :ARG3 (r / tu.pron|vous.pron))"
    mainly: fr-en
    cost: -2
  - en: "(x / surrender.v :ARG2 y)"
    fr: "(x / se_rendre.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / ennemi.n|autorité.n)"
  - en: "(x / go.v :ARG1-of (k / to.prep :ARG2 z))"
    fr: "(x / rendre.v :ARG2 (y / je.pron|tu.pron|vous.pron|nous.pron) :ARG3 z)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(z / *.n)"
    unless_fr: ["(z :class human)", "(z / police.n|famille.n|parent.n|liberté.n|vie.n)"]
  - en: "(x / understand.v)"
    fr: "(x / se_rendre_compte.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / situation.n))"
  - en: "(x / return.v)"
    fr: "(x / renvoyer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 / balle.n|ballon.n))"
  - en: "(x / send_back.v)"
    fr: "(x / renvoyer.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (o1 / *.n))"
    unless_fr: ["(x :ARG2 (o1 :class human))", "(x :ARG2 (o1 / balle.n|ballon.n))"]
  - en: "(x / repeat.v :ARG2 (y / self.pron))"
    fr: "(x / se_répéter.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (s1 :class human|pronoun))"
    unless_fr: ["(x :ARG2 o1)", "(x :ARG1 (s1 / ce.pron|ceci.pron))"]
  - en: "(x / repeat_itself.v)"
    fr: "(x / se_répéter.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr:
      - "(x :ARG2 o1)"
      - "(x :ARG1 (s1 :class human))"
      - "(x :ARG1 (s1 / je.pron|tu.pron|vous.pron|nous.pron|il.pron|elle.pron|ils.pron|elles.pron))"
  - en: "(x / repeat.v :ARG2 (y / self.pron))"
    fr: "(x / répéter.v)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(x :tense future)", "(x :polarity -)"]
    unless_fr: ["(x :ARG2 o1)", "(x :ARG3 r1)"]
  - en: "(x / tell.v :ARG1-of (k / again.adv :hint-position end))"
    fr: "(x / répéter.v|redire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG3 r1)", "(x :ARG2 (o1 :mood question))"]
  - en: "(x / fight_back.v)"
    fr: "(x / répliquer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(u1 / pouvoir.v :ARG2 x)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / answer.v :ARG2 y)"
    fr: "(x / répondre.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y / ce.pron|ceci.pron|téléphone.n|porte.n|appel.n)"
    unless_fr: ["(x :ARG2 o1)", "(x :ARG3 r1)"]
  - en: "(x / respond.v)"
    fr: "(x / répondre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (s1 / ordinateur.n|système.n|programme.n|serveur.n|application.n|patient.n|\
      corps.n))"
  - en: "(x / meet.v)"
    fr: "(x / répondre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / besoin.n|attente.n|exigence.n|critère.n|norme.n))"
  - en: "(x / answer_for.v)"
    fr: "(x / répondre_de.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / conduite.n|acte.n|crime.n|comportement.n|action.n|erreur.n|faute.n))"
  - en: "(x / answer.v :ARG1-of (p / with.prep :ARG2 y))"
    fr: "(x / répondre_de.v :ARG2 y)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 / signe.n|sourire.n|hochement_de_tête.n|signe_de_tête.n|geste.n))"
  - en: "(x / postpone.v)"
    fr: "(x / repousser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / départ.n|réunion.n|voyage.n|rendez-vous.n|mariage.n|date.n|décision.n|\
      match.n|fête.n|échéance.n|examen.n|visite.n|projet.n))"
  - en: "(x / put_off.v)"
    fr: "(x / repousser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (o1 / ce.pron|ceci.pron|il.pron))"
      - "(x :ARG1-of (m1 / plus_temps.adv|à.prep|encore.adv))"
  - en: "(x / reject.v)"
    fr: "(x / repousser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / offre.n|proposition.n|demande.n|avance.n|idée.n))"
  - en: "(x / bring_someone_to.v :ARG1 s :ARG3 (y / self.pron) :ARG2 (v :ARG1 y))"
    fr: "(x / se_résoudre.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -2
  - en: "(x / resolve.v)"
    fr: "(x / résoudre.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / conflit.n|différend.n|crise.n|dispute.n))"
  - en: "(x / keep.v)"
    fr: "(x / respecter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / promesse.n|parole.n|part.n|engagement.n))"
  - en: "(x / meet.v)"
    fr: "(x / respecter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / délai.n|échéance.n))"
  - en: "(x / feel_that_way.v)"
    fr: "(x / ressentir.v :ARG2 (y / ce.pron))"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG2 (o1 :form weak))"
  - en: "(x / feel.v :ARG2 (y / way.n :det def :number sg :ARG1-of (a / same.adj)))"
    fr: "(x / ressentir.v :ARG2 (y / chose.n :det def :number sg :ARG1-of (a / même.adj)))"
    mainly: fr-en
    cost: -1.2
  - en: "(x / see_again.v)"
    fr: "(x / retrouver.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :ARG2 (o1 :class human))"
      - "(u1 / heureux.adj|content.adj|ravi.adj|avoir_hâte.v :ARG2 x)"
  - en: "(x / end_up.v)"
    fr: "(x / se_retrouver.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG1 (s1 / je.pron|tu.pron|il.pron|elle.pron))"
      - "(x :ARG1-of (p1 / dans.prep|en.prep|à.prep))"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / alone.adj :ARG1 s)"
    fr: "(x / se_retrouver.v :ARG2 (a / seul.adj :ARG1 s))"
    mainly: fr-en
    cost: -2
    if_fr: "(u1 / vouloir.v|aimer.v|avoir_besoin.v|préférer.v :ARG2 x)"
  - en: "(x / prove_be.v)"
    fr: "(x / se_révéler.v|s'avérer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 / *.adj))"
  - en: "(x / revise.v)"
    fr: "(x / réviser.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / contrat.n|texte.n|plan.n|loi.n|constitution.n|prévision.n|jugement.n|\
      opinion.n|manuscrit.n))"
  - en: "(x / go_over.v)"
    fr: "(x / revoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / papier.n|leçon.n|note.n|copie.n|plan.n|rapport.n|devoir.n|contrat.n|\
      liste.n|calcul.n|texte.n))"
  - en: "(x / kid.v)"
    fr: "(x / rigoler.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :tense present)", "(x :ARG1 (s1 / je.pron|tu.pron|vous.pron))"]
    unless_fr: ["(x :ARG2 o1)", "(x :ARG1-of m1)"]
